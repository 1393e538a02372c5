import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { effectScope, ref } from "vue";
import { setNexus, useAuth, useCrud, useGqlQuery, useMutation, useQuery, useWS } from "../vue/index.js";
import { connect, problem, settle, type Sent } from "./doubles.js";

let world: ReturnType<typeof connect>;

beforeEach(() => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  world = connect();
  setNexus(world.client);
});
afterEach(() => vi.useRealTimers());

async function mount<T>(setup: () => T) {
  const scope = effectScope();
  const state = scope.run(setup) as T;
  await settle();
  return { ...state, unmount: () => scope.stop() };
}

async function answer(reply: unknown, request: Sent | undefined = world.last()) {
  request.answer(reply);
  await settle();
}

describe("queries", () => {
  test("a stale response never wins", async () => {
    const id = ref(1);
    const { data, loading } = await mount(() => useQuery("GET", "/pets/:id", () => ({ id: id.value })));
    id.value = 2;
    await settle();

    expect(loading.value).toBe(true);
    await answer("second");
    await answer("first", world.sent[0]);

    expect([data.value, loading.value, world.sent[0]?.signal?.aborted]).toEqual(["second", false, true]);
  });

  test("a change inside a ref runs it again, and a failure keeps the data", async () => {
    const args = ref({ id: 1 });
    const { data, error } = await mount(() => useGqlQuery("pet", args, { select: { id: true } }));
    await answer({ data: { pet: { id: 1 } } });

    args.value.id = 2;
    await settle();
    await answer(problem(503, "UNAVAILABLE"));

    expect([data.value, error.value]).toMatchObject([{ id: 1 }, { code: "UNAVAILABLE" }]);
  });

  test("unmounting aborts the request and ends the watching", async () => {
    const id = ref(1);
    const { data, refresh, unmount } = await mount(() => useQuery("GET", "/pets/:id", { id }));

    unmount();
    id.value = 2;
    await answer("late");
    await refresh();

    expect(world.sent).toMatchObject([{ url: "https://shop.test/api/pets/1", signal: { aborted: true } }]);
    expect(data.value).toBeUndefined();
  });
});

test("each mutation settles by itself, and the refs follow the newest", async () => {
  const { mutate, data, error, loading } = await mount(() => useMutation("POST", "/pets"));
  const outcomes = Promise.allSettled([mutate({ name: "a" }), mutate({ name: "b" })]);
  await settle();

  await answer("b");
  expect(loading.value).toBe(true);
  await answer(problem(409, "CONFLICT"), world.sent[0]);

  expect(await outcomes).toMatchObject([{ reason: { code: "CONFLICT" } }, { value: "b" }]);
  expect([data.value, error.value, loading.value]).toEqual(["b", null, false]);
});

describe("useCrud", () => {
  const [a, b] = [{ key: "a" }, { key: "b" }];
  const page = (...items: object[]) => ({ items, total: items.length });

  async function live() {
    const notes = await mount(() => useCrud("notes"));
    await answer(page(a));
    const socket = await world.accept();
    await settle();
    await answer(page(a));
    return { ...notes, socket };
  }

  test("an entity that it creates appears once", async () => {
    const { create, items, total, socket } = await live();
    const created = create({});
    await settle();
    const post = world.last();

    socket.receive({ type: "notes.created", data: b });
    await settle();
    await answer(page(a, b));
    await answer(b, post);
    await answer(page(a, b));

    expect([await created, items.value, total.value]).toEqual([b, [a, b], 2]);
  });

  test("a page that was read before a change does not undo it", async () => {
    const { items, refresh, socket } = await live();
    void refresh();
    await settle();

    socket.receive({ type: "notes.updated", data: { key: "a", done: true } });
    expect(items.value).toEqual([{ key: "a", done: true }]);
    await answer(page(a));

    expect(items.value).toEqual([{ key: "a", done: true }]);
  });

  test("a deletion shows at once, and a burst costs two requests", async () => {
    const { items, total, socket } = await live();
    const before = world.sent.length;

    ["a", "x", "y", "z"].forEach((id) => socket.receive({ type: "notes.deleted", data: { id } }));
    expect([items.value, total.value]).toEqual([[], 0]);
    await settle();
    await answer(page());
    await answer(page(b));

    expect([items.value, world.sent.length - before]).toEqual([[b], 2]);
  });

  test("it catches up after a reconnect", async () => {
    const { items, socket } = await live();

    socket.drop();
    await vi.advanceTimersByTimeAsync(500);
    await world.accept();
    await settle();
    await answer(page(b));

    expect(items.value).toEqual([b]);
  });

  test("unmounting closes its socket", async () => {
    const { unmount, socket } = await live();
    const before = world.sent.length;

    unmount();
    socket.receive({ type: "notes.created", data: b });
    socket.answer("pong");
    world.client.auth.setToken("t");
    await settle();

    expect([socket.closed, world.sent.length]).toEqual([true, before]);
  });
});

test("components share a socket and a room until the last one unmounts", async () => {
  const [first, second] = [await mount(() => useWS("/chat")), await mount(() => useWS("/chat"))];
  const socket = await world.accept();
  const listener = vi.fn();
  first.on("said", listener);
  for (const component of [first, second]) {
    void component.join("lobby");
    socket.answer("subscribed");
  }
  await settle();

  first.unmount();
  socket.receive({ type: "said" });
  expect([listener.mock.calls, second.connected.value, socket.types]).toEqual([[], true, ["subscribe", "subscribe"]]);
  second.unmount();
  socket.frames.slice(2).forEach(({ id }) => socket.receive({ type: "result", id }));
  await settle();

  expect(socket).toMatchObject({ closed: true, types: ["subscribe", "subscribe", "unsubscribe", "ping"] });
});

test("a socket stays open for a call from outside the component, and closes after it", async () => {
  const { unmount } = await mount(() => useWS("/chat"));
  const socket = await world.accept();
  const call = world.client.ws("/chat").call("say");

  unmount();
  socket.answer("pong");
  await settle();
  expect(socket.closed).toBe(false);
  socket.receive({ type: "result", id: socket.frames[0]?.id, data: 1 });

  expect([await call, socket.closed]).toEqual([1, true]);
});

describe("useAuth", () => {
  test("the user is shared, and outlives the first component", async () => {
    (await mount(useAuth)).unmount();
    const { login, user, isAuthenticated } = await mount(useAuth);
    expect(world.sent).toEqual([]);

    const done = login({ name: "ann" });
    await settle();
    await answer({ token: "t" });
    await answer({ name: "Ann" });
    await done;

    expect([user.value, isAuthenticated.value, useAuth().user]).toEqual([{ name: "Ann" }, true, user]);
  });

  test("a late answer does not undo a sign-out", async () => {
    world.client.auth.setToken("t");
    const { user } = await mount(useAuth);

    world.client.auth.clearToken();
    await answer({ name: "Ann" });

    expect(user.value).toBeNull();
  });

  test("an expired token means signed out, and is no error", async () => {
    world.client.auth.setToken("t");
    const { isAuthenticated, error, loading } = await mount(useAuth);

    await answer(problem(401, "UNAUTHENTICATED"));

    expect([isAuthenticated.value, error.value, loading.value]).toEqual([false, null, false]);
  });
});
