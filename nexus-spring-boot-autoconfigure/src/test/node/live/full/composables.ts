import { effectScope, ref, watchEffect } from "vue";
import { same, test } from "../expect.js";
import { connect, tom } from "./shelter.js";
import { setNexus, useAuth, useCrud, useGqlMutation, useGqlQuery, useMutation, useQuery, useWS } from "./vue.js";

function until(holds: () => unknown): Promise<void> {
  return new Promise((resolve) => watchEffect(() => void (holds() && resolve())));
}

function mount<State>(setup: () => State): State {
  setNexus(connect());
  return effectScope().run(setup) as State;
}

test("queries follow their arguments", async () => {
  const id = ref(1);
  const { route, field } = mount(() => ({
    route: useQuery("GET", "/pets/:id", { id }),
    field: useGqlQuery("pet", () => ({ id: id.value }), { select: { name: true } }),
  }));

  await until(() => route.data.value && field.data.value);
  same(route.data.value, tom);
  same(field.data.value, { name: "Tom" });
  id.value = 7;
  await until(() => route.error.value && field.data.value === null);
  same(route.error.value?.code, "NOT_FOUND");
});

test("mutations and messages take refs and getters", async () => {
  const name = ref("Rex");
  const { route, field, live } = mount(() => ({
    route: useMutation("POST", "/pets"),
    field: useGqlMutation("admit", { select: { name: true } }),
    live: useWS("/live"),
  }));

  await route.mutate({ name, species: "cat" });

  same(route.data.value?.name, "Rex");
  same(await field.mutate(() => ({ name: name.value, species: "cat" })), { name: "Rex" });
  same((await live.call("pet.admit", { name, species: "cat" })).name, "Rex");
  same(live.connected.value, true);
});

test("a live page shows its own writes once, and those of others", async () => {
  const notes = mount(() => useCrud("notes", { sort: "title" }));
  const other = connect().crud("notes");
  const titles = () => notes.items.value.map((note) => note.title).join();

  const mine = await notes.create({ title: "b" });
  same(titles(), "b");
  const theirs = await other.create({ title: "a" });
  await until(() => titles() === "a,b");
  await other.update(theirs.id, { title: "c" });
  await until(() => titles() === "b,c");
  await other.delete(theirs.id);
  await notes.remove(mine.id);

  same([titles(), notes.total.value], ["", 0]);
});

test("useAuth knows who is signed in", async () => {
  const { login, logout, user, isAuthenticated } = mount(useAuth);

  await login({ email: "eve", password: "secret" });
  same(user.value, { email: "eve" });
  await logout();

  same([user.value, isAuthenticated.value], [null, false]);
});
