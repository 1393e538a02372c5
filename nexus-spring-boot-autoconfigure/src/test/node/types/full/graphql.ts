import { some, typeOf } from "../expect.js";
import { NexusClient, type Address, type GraphqlResult, type GraphqlSelect, type Species } from "./client.js";

const nexus = new NexusClient();
const id = { id: 1 };

typeOf(await nexus.query("count")).is<number>();
typeOf(await nexus.query("annex.count")).is<string>();
typeOf(await nexus.mutate("release", id)).is<boolean>();
typeOf(await nexus.query("extras")).is<{ known: string }>();
typeOf(await nexus.query("oldest", {}, { select: { id: true } })).is<{ id: number } | null>();
typeOf(await nexus.query("pets", undefined, { select: { species: true } })).is<{ species: Species }[]>();
typeOf(nexus.subscribe("pets", {}, { select: { id: true } })).is<AsyncIterable<{ id: number }>>();
typeOf(await nexus.query("pets", {}, { select: { chip: true, homes: true, owner: { name: true } } })).is<
  { chip: string | null; homes: Record<string, Address>; owner: { name: string } | null }[]
>();
typeOf(await nexus.query("pets", {}, { select: { id: true, name: false, tags: some<boolean>() } })).is<
  { id: number; tags?: (string | null)[] }[]
>();

const whole = (await nexus.query("pets", {}, { signal: some<AbortSignal>() }))[0]!;
typeOf(whole.owner!.pets[0]!.name).is<string>();
// @ts-expect-error the fourth level is left out
whole.owner!.pets[0]!.owner;
// @ts-expect-error a computed field must be selected
whole.greeting;

const { owner } = (await nexus.query("pets", {}, { select: { owner: true } }))[0]!;
typeOf(owner!.pets[0]!.owner).is<{ name: string } | null>();

typeOf(await nexus.mutate("admit", { name: "", species: "cat" }, { select: { greeting: true } })).is<{
  greeting: string;
}>();
nexus.query("pet", id, { select: { greeting: { $args: { language: "de" } } } });
typeOf(await nexus.query("pets", {}, { select: { owner: { payments: { $args: { year: 1 }, number: true } } } })).is<
  { owner: { payments: ({ kind: "card"; number: string } | { kind: "cash" })[] } | null }[]
>();
typeOf(await nexus.mutate("pay", { payment: { kind: "cash", amount: 1, currency: "" } })).is<
  { kind: "card"; amount: number; number: string } | { kind: "cash"; amount: number; currency: string }
>();
typeOf(await nexus.mutate("draw", { shape: { square: { side: 1 } } }, { select: { side: true } })).is<
  { circle: {} } | { square: { side: number } }
>();
typeOf(await nexus.query("outcome")).is<
  { __typename: "Adopted"; by: string } | { __typename: "Waiting"; days: number }
>();

typeOf(await nexus.query("card", {}, { select: { amount: true } })).is<{ amount: number }>();
typeOf(await nexus.query("card", {}, { select: {} })).is<{ kind: "card"; amount: number; number: string }>();
typeOf(
  (await nexus.query("pets", {}, { select: { owner: { payments: { $args: { year: 1 } } } } }))[0]!.owner!.payments[0]!
    .amount,
).is<number>();

const row = { id: true, owner: { name: true } } satisfies GraphqlSelect<"oldest">;
typeOf(await nexus.query("oldest", {}, { select: row })).is<{ id: number; owner: { name: string } | null } | null>();
typeOf(some<GraphqlResult<"oldest", { id: true }>>()).is<{ id: number } | null>();
typeOf((await nexus.query("pets", {}, { select: some<GraphqlSelect<"oldest">>() }))[0]!.id).is<number | undefined>();

// @ts-expect-error no such field
nexus.query("cats");
// @ts-expect-error it is a mutation
nexus.query("release", id);
// @ts-expect-error it is no subscription
nexus.subscribe("count");
// @ts-expect-error the arguments are required
nexus.query("pet");
// @ts-expect-error an unknown argument
nexus.query("pet", { id: 1, full: true });
// @ts-expect-error an unknown field beside a known one
nexus.query("pet", id, { select: { id: true, age: true } });
// @ts-expect-error an unknown nested field
nexus.query("pet", id, { select: { owner: { name: true, age: true } } });
// @ts-expect-error a leaf has no fields
nexus.query("pet", id, { select: { name: { length: true } } });
// @ts-expect-error a map is a leaf
nexus.query("pet", id, { select: { homes: { city: true } } });
// @ts-expect-error a number has no fields
nexus.query("count", {}, { select: { id: true } });
// @ts-expect-error GraphQL does not carry further keys
nexus.query("extras", {}, { select: { known: true, other: true } });
// @ts-expect-error the field needs arguments
nexus.query("pet", id, { select: { owner: { payments: true } } });
// @ts-expect-error an unknown argument of a field
nexus.query("pet", id, { select: { owner: { payments: { $args: { year: 1, month: 1 } } } } });
// @ts-expect-error a property takes no arguments
nexus.query("pet", id, { select: { owner: { $args: {}, name: true } } });
// @ts-expect-error an unknown option
nexus.query("pet", id, { select: { id: true }, cache: true });
