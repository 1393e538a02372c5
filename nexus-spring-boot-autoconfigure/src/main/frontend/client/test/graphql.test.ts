import { expect, test } from "vitest";
import { collect, connect, eventStream, json, type Sent } from "./doubles.js";

const bodyOf = (sent: Sent) => JSON.parse(sent.body as string) as { query: string; variables: unknown };

test("arguments are typed variables, and names come back in their wire form", async () => {
  const { client, last } = connect([{ data: { pet: { id: 1, pet_size: "x_large" } } }]);

  expect(await client.query("pet", { id: 1, name: '"){secret}' })).toEqual({ id: 1, "pet-size": "x-large" });
  expect(bodyOf(last())).toEqual({
    query: "query pet($v0:Long!,$v1:String){pet(id:$v0,name:$v1){id pet_size}}",
    variables: { v0: 1, v1: '"){secret}' },
  });
});

test.each([undefined, {}])("the default selection stops after three levels of a cycle", async (select) => {
  const { client, last } = connect([{ data: { node: null } }]);

  expect(await client.query("node", {}, { select })).toBeNull();
  expect(bodyOf(last()).query).toBe("query node{node{id next{id next{id}}}}");
});

test("a computed field comes when selected, with its arguments", async () => {
  const { client, last } = connect([{ data: { pet: { friends: [{ id: 2 }, null] } } }]);

  const pet = await client.query("pet", {}, { select: { id: false, friends: { $args: { limit: 3 }, id: true } } });

  expect(pet).toEqual({ friends: [{ id: 2 }, null] });
  expect(bodyOf(last()).query).toBe("query pet($v0:Int){pet{friends(limit:$v0){id}}}");
});

test("a selection cannot put text in the document", async () => {
  await expect(connect().client.query("pet", {}, { select: { "id} x{": true } })).rejects.toThrow("is no field of Pet");
});

test("variants go out as oneOf, and come back with their tag or wrapper", async () => {
  const pay = [
    { __typename: "Card", v0_kind: "card", v0_value: "x_large" },
    { __typename: "Cash", v1_value: 2 },
  ];
  const { client, last } = connect([{ data: { pay } }, { data: { pay } }]);
  const card = { kind: "card", value: "x-large" };

  expect(await client.mutate("pay", { "pay-with": card }, { select: { value: true } })).toEqual([
    card,
    { cash: { value: 2 } },
  ]);
  expect(bodyOf(last()).variables).toEqual({ v0: { card: { value: "x_large" } } });
  await client.mutate("pay", { "pay-with": { cash: { value: 1e17 } } });
  expect(bodyOf(last()).variables).toEqual({ v0: { cash: { value: 1e17 } } });
  await expect(client.mutate("pay", { "pay-with": { kind: "gold" } })).rejects.toThrow(
    "pay-with is no variant of Payment",
  );
});

test("a module's name picks its schema", async () => {
  const { client, last } = connect([{ data: { node: "n" } }]);

  await client.query("admin.node");

  expect(last().url).toBe("https://shop.test/api/admin/graphql");
});

test("an error rejects, and its payload keeps the partial data", async () => {
  const payload = {
    data: { pet: { id: 1 } },
    errors: [{ message: "No", extensions: { code: "FORBIDDEN", traceId: "t" } }],
  };

  await expect(connect([payload]).client.query("pet")).rejects.toMatchObject({
    message: "No",
    code: "FORBIDDEN",
    traceId: "t",
    endpoint: "query pet",
    payload,
  });
});

test("a large integer is refused", async () => {
  const { client } = connect([json('{"data":{"pet":{"id":9007199254740993}}}')]);

  await expect(client.query("pet")).rejects.toMatchObject({ code: "UNSAFE_INTEGER", errors: { id: {} } });
});

test("a subscription yields until it completes or fails", async () => {
  const next = 'event:next\ndata:{"data":{"ticks":0}}\n\n';
  const { client } = connect([
    eventStream(next, "event:complete\ndata:\n\n").response,
    eventStream(next, 'event:next\ndata:{"errors":[{"message":"Gone"}]}\n\n').response,
  ]);

  expect(await collect(client.subscribe("ticks"))).toEqual([0]);
  await expect(collect(client.subscribe("ticks"))).rejects.toThrow("Gone");
});

test("a resource without routes behaves as one with them", async () => {
  const tags = connect([{ data: { getTag: null } }, { data: { deleteTag: true } }]).client.crud("tags");

  await expect(tags.get(1)).rejects.toMatchObject({ code: "NOT_FOUND" });
  expect(await tags.delete(1)).toBeUndefined();
  await expect(tags.list()).rejects.toMatchObject({ code: "UNKNOWN_ENDPOINT" });
});
