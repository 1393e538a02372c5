import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { connect, settle } from "./doubles.js";

beforeEach(() => vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

async function opened(token?: string) {
  const world = connect();
  const chat = world.client.ws("/chat");
  const errors: unknown[] = [];
  if (token) {
    world.client.auth.setToken(token);
  }
  chat.on("@error", (error) => errors.push(error));
  const socket = await world.accept();
  if (token) {
    socket.answer("authenticated");
  }
  return { ...world, chat, socket, errors };
}

test("it authenticates by message before any queued frame", async () => {
  const { client, accept } = connect();
  client.auth.setToken("secret");
  client.ws("/chat").send("say", { text: "hi" });

  const socket = await accept();

  expect(socket.url).toBe("wss://shop.test/api/chat");
  expect(socket.frames).toMatchObject([{ type: "authenticate", token: "secret" }]);
  socket.answer("authenticated");
  expect(socket.frames[1]).toEqual({ type: "say", data: { text: "hi" } });
});

test("every listener gets an event, even after one throws", async () => {
  const reportError = vi.fn();
  vi.stubGlobal("reportError", reportError);
  const { chat, socket } = await opened();
  const [named, all, removed] = [vi.fn(), vi.fn(), vi.fn()];
  chat.on("said", () => JSON.parse("{"));
  chat.on("said", named);
  chat.on("*", all);
  chat.on("said", removed)();

  socket.receive({ type: "said", data: 1 });

  expect(named.mock.calls).toEqual([[1, { type: "said", data: 1 }]]);
  expect(all.mock.calls).toEqual(named.mock.calls);
  expect(removed).not.toHaveBeenCalled();
  expect(reportError).toHaveBeenCalledOnce();
});

test("a call gets its result, its stream's items or its error", async () => {
  const { chat, socket } = await opened();

  const one = chat.call("say");
  socket.answer("result", false);
  const many = chat.call("count");
  [1, 2].forEach((item) => socket.answer("stream.next", item));
  socket.answer("result", null);
  const none = chat.call("count");
  socket.answer("result", null);
  const refused = chat.call("say");
  socket.answer("error", { code: "FORBIDDEN", message: "No" });

  await expect(refused).rejects.toMatchObject({ code: "FORBIDDEN", status: 0, endpoint: "/chat say" });
  expect(await Promise.all([one, many, none])).toEqual([false, [1, 2], []]);
});

test("an abort cancels the stream", async () => {
  const { chat, socket } = await opened();
  const controller = new AbortController();
  const call = chat.call("count", {}, { signal: controller.signal });

  controller.abort("enough");

  await expect(call).rejects.toBe("enough");
  expect(socket.frames[1]).toEqual({ type: "stream.cancel", id: socket.frames[0]?.id });
});

test("a large integer fails its call, its event or its send", async () => {
  const { chat, socket, errors } = await opened();
  const listener = vi.fn();
  chat.on("said", listener);

  const call = chat.call("say");
  socket.receive(`{"type":"result","id":${socket.frames[0]?.id},"data":9007199254740993}`);
  socket.receive('{"type":"said","data":{"id":9007199254740993}}');

  await expect(call).rejects.toMatchObject({ code: "UNSAFE_INTEGER" });
  expect(errors).toMatchObject([{ code: "UNSAFE_INTEGER", errors: { id: {} } }]);
  expect(listener).not.toHaveBeenCalled();
  expect(() => chat.send("say", { id: 2 ** 53 })).toThrow("beyond 2^53");
});

test("a drop rejects pending calls, and the next connection rejoins before its queue", async () => {
  const { chat, socket, accept } = await opened();
  const joins = [chat.join("kept")];
  socket.answer("subscribed");
  joins.push(chat.join("refused"));
  socket.answer("error", { code: "FORBIDDEN" });
  joins.push(chat.join("left"));
  socket.answer("subscribed");
  await Promise.allSettled(joins);
  const call = chat.call("say");

  socket.drop();

  await expect(call).rejects.toMatchObject({ code: "NETWORK" });
  await chat.leave("left");
  chat.send("later");
  await vi.advanceTimersByTimeAsync(500);
  expect((await accept()).frames).toMatchObject([{ type: "subscribe", room: "kept" }, { type: "later" }]);
});

test.each([
  [0, [250, 500, 1000, 2000, 4000, 8000, 15_000, 15_000]],
  [1, [500, 1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]],
])("with a jitter of %d the delays are %j", async (random, expected) => {
  vi.spyOn(Math, "random").mockReturnValue(random);
  const { sockets } = await opened();
  const delays = [];

  while (delays.length < expected.length) {
    const before = Date.now();
    sockets.at(-1)?.drop();
    await vi.advanceTimersToNextTimerAsync();
    delays.push(Date.now() - before);
  }

  expect(delays).toEqual(expected);
});

test("the queue is bounded", () => {
  const chat = connect().client.ws("/chat");
  Array.from({ length: 1000 }, () => chat.send("say"));

  expect(() => chat.send("say")).toThrow(expect.objectContaining({ code: "TOO_MANY_REQUESTS" }));
});

test("a renewed token keeps the connection", async () => {
  const { client, chat, socket, sockets } = await opened("ann.1");

  client.auth.setToken("ann.2");
  socket.answer("authenticated");
  chat.send("say");

  expect(socket.frames).toMatchObject([{ token: "ann.1" }, { token: "ann.2" }, { type: "say" }]);
  expect(sockets).toHaveLength(1);
});

test("another user's frames wait for a new connection", async () => {
  const { client, chat, socket, accept } = await opened("ann.1");

  client.auth.setToken("bob.1");
  chat.send("say");
  socket.answer("error", { code: "FORBIDDEN" });
  const next = await accept();
  next.answer("authenticated");

  expect(socket).toMatchObject({ closed: true, types: ["authenticate", "authenticate"] });
  expect(next.frames).toMatchObject([{ token: "bob.1" }, { type: "say" }]);
});

test("signing out leaves the user's connection and what was queued for it", async () => {
  const { client, chat, socket, accept } = await opened("ann.1");
  client.auth.setToken("ann.2");
  const queued = chat.call("say");

  client.auth.clearToken();

  await expect(queued).rejects.toMatchObject({ code: "UNAUTHENTICATED" });
  expect(socket.closed).toBe(true);
  expect((await accept()).frames).toEqual([]);
  expect(vi.getTimerCount()).toBe(0);
});

test("after 4401 a new token connects at once", async () => {
  const { client, socket, accept, errors } = await opened("ann.1");

  socket.drop(4401);
  client.auth.setToken("ann.2");

  expect(errors).toMatchObject([{ code: "UNAUTHENTICATED" }]);
  expect((await accept()).frames).toMatchObject([{ token: "ann.2" }]);
});

test("a refused token leaves an anonymous connection, on which connect succeeds", async () => {
  const { client, accept } = connect();
  client.auth.setToken("stale");
  const connecting = client.ws("/chat").connect();

  (await accept()).answer("error", { code: "UNAUTHENTICATED" });

  await expect(connecting).resolves.toBeUndefined();
});

test("close rejects what waits, and nothing reconnects", async () => {
  const { client, sockets } = connect();
  const chat = client.ws("/chat");
  const waiting = Promise.allSettled([chat.connect(), chat.call("say")]);
  await settle();

  chat.close();
  client.auth.setToken("t");
  await vi.runAllTimersAsync();

  expect(await waiting).toMatchObject([{ reason: { code: "NETWORK" } }, { reason: { code: "NETWORK" } }]);
  expect(sockets).toMatchObject([{ closed: true }]);
});

test("a platform without WebSocket is told the remedy", async () => {
  vi.stubGlobal("WebSocket", undefined);
  const chat = connect([], { WebSocket: undefined }).client.ws("/chat");

  const outcomes = await Promise.allSettled([chat.connect(), chat.call("say")]);

  const failed = { reason: { message: expect.stringContaining("ws package") } };
  expect(outcomes).toMatchObject([failed, failed]);
});
