import assert from "node:assert/strict";
import { collect, same, test } from "../expect.js";
import { connect, plainTom, visit } from "./shelter.js";

const nexus = connect();

test("the default selection has three levels of a cycle", async () => {
  const pet = { ...plainTom, chip: null };
  const whole = { ...pet, owner: { name: "Ann", pets: [pet] } };

  same(await nexus.query("pet", { id: 1 }), whole);
  same(await nexus.query("pet", { id: 1 }, { select: {} }), whole);
  same(await nexus.query("pet", { id: 1 }, { select: { owner: true } }), {
    owner: { name: "Ann", pets: [{ ...pet, owner: { name: "Ann" } }] },
  });
});

test("a selection gets what it names, computed fields included", async () => {
  const pets = await nexus.query(
    "pets",
    { limit: 1, species: "good-dog" },
    {
      select: {
        species: true,
        name: false,
        greeting: { $args: { language: "de" } },
        owner: { payments: { $args: { year: 2026 }, number: true } },
      },
    },
  );

  same(pets, [
    {
      species: "good-dog",
      greeting: "Hallo Tom",
      owner: { payments: [{ kind: "card", number: "4" }, { kind: "cash" }] },
    },
  ]);
  same(await nexus.query("pet", { id: 1 }, { select: { id: false } }), {});
});

test("leaves, absent values and other schemas", async () => {
  same(await nexus.query("count"), 1);
  same(await nexus.query("annex.count"), "none");
  same(await nexus.query("oldest"), null);
  same(await nexus.query("extras"), { known: "yes" });
  same(await nexus.mutate("release", { id: 1 }), true);
});

test("values have their JSON form in both directions", async () => {
  const home = { street: "High St", city: "Bath" };

  same(await nexus.query("visit", visit), visit);
  same(
    await nexus.mutate(
      "admit",
      { name: '") { x }', species: "good-dog", home, nickname: null },
      { select: { name: true, nickname: true, homes: true } },
    ),
    { name: '") { x }', nickname: null, homes: { "first-home": home } },
  );
});

test("a variant has its tag, its wrapper or its type's name", async () => {
  const payment = { kind: "cash", amount: 1, currency: "EUR" } as const;

  same(await nexus.mutate("pay", { payment }), payment);
  same(await nexus.mutate("draw", { shape: { circle: { radius: 2 } } }), { circle: { radius: 2 } });
  same(await nexus.query("outcome"), { __typename: "Waiting", days: 1 });
  same(await nexus.query("card"), { kind: "card", amount: 1, number: "4" });
  same(await nexus.query("card", {}, { select: { amount: true } }), { amount: 1 });
});

test("a GraphQL error is a NexusError", async () => {
  await assert.rejects(nexus.mutate("admit", { name: " ", species: "cat" }), {
    name: "NexusError",
    code: "INVALID_INPUT",
    endpoint: "mutation admit",
    errors: { name: ["must not be blank"] },
    traceId: /^[\da-f]{32}$/,
  });
});

test("a subscription yields until it ends or fails", async () => {
  same(await collect(nexus.subscribe("pets", {}, { select: { id: true } })), [{ id: 1 }, { id: 1 }]);
  await assert.rejects(collect(nexus.subscribe("pets", { limit: -1 })), { code: "CONFLICT", message: "Closed" });
});
