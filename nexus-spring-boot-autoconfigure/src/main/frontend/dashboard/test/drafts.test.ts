import { expect, test } from "vitest";
import type { Constraints, Endpoint, Member, TypeRef } from "../api/types";
import type { Refs } from "../endpoints/types";
import { draftFor } from "../tester/drafts";
import { textMatching } from "../tester/pattern";
import { sampleOfMember } from "../tester/samples";

const text: TypeRef = { kind: "primitive", primitive: "string" };
const whole: TypeRef = { kind: "primitive", primitive: "integer" };
const decimal: TypeRef = { kind: "primitive", primitive: "number" };
const ref = (name: string): TypeRef => ({ kind: "ref", ref: name });

const refs: Refs = {
  Size: { fields: [], values: [{ value: "extra-large", graphqlName: "extra_large" }] },
  Delivery: { fields: [], variants: [{ ref: "Courier", graphqlField: "courier" }, { ref: "Pickup" }] },
  Courier: {
    tag: { property: "method", value: "courier" },
    fields: [
      { name: "method", type: text },
      { name: "zip-code", graphqlName: "zip_code", type: text, constraints: { pattern: "\\d{5}" } },
      { name: "slot", type: text },
    ],
  },
  Pickup: { fields: [{ name: "slot", type: whole }] },
  Tree: { fields: [{ name: "children", type: { kind: "array", of: ref("Tree") } }] },
};

function draft(transport: Endpoint["transport"], method: string, path: string, fields: Member[], result?: TypeRef) {
  const names = { name: "ship", operation: "Parcels.ship", service: "Parcels", module: "post" };
  return draftFor(
    { ...names, transport, method, path, args: { kind: "object", object: { fields } }, return: result },
    refs,
  );
}

const parcel: Member[] = [
  { name: "id", type: whole, graphqlType: "Int!" },
  { name: "size", type: ref("Size"), graphqlType: "Size!" },
  { name: "delivery", type: ref("Delivery"), graphqlType: "DeliveryInput", optional: true },
];

test("a body has the arguments that the path does not", () => {
  const { path, json } = draft("rest", "PUT", "/parcels/:id", parcel);

  expect(path).toBe("/parcels/1");
  expect(JSON.parse(json ?? "")).toEqual({
    size: "extra-large",
    delivery: { method: "courier", "zip-code": "11111", slot: "slot" },
  });
});

test("a query string has only the required arguments", () => {
  expect(draft("rest", "GET", "/parcels/:id", parcel)).toEqual({
    path: "/parcels/1?size=extra-large",
    headers: "",
    files: [],
  });
});

test("GraphQL gets its own spelling, and no field on which variants disagree", () => {
  const { query, json } = draft("graphql", "mutation", "/graphql", parcel, ref("Delivery"));

  expect(query?.replace(/\s+/g, " ")).toBe(
    "mutation($id: Int!, $size: Size!, $delivery: DeliveryInput) { ship(id: $id, size: $size, delivery: $delivery) { " +
      "... on Courier { method zip_code } ... on Pickup { __typename } } }",
  );
  expect(JSON.parse(json ?? "")).toEqual({
    id: 1,
    size: "extra_large",
    delivery: { courier: { zip_code: "11111", slot: "slot" } },
  });
});

test("a GraphQL query fills in a default, since its variable cannot be null", () => {
  const limit: Member = { name: "limit", type: whole, optional: true, default: "20", graphqlType: "Int!" };
  const filter: Member = { name: "filter", type: text, optional: true, graphqlType: "String" };

  expect(JSON.parse(draft("graphql", "query", "/graphql", [limit, filter]).json ?? "")).toEqual({ limit: 20 });
});

test("a recursive type ends", () => {
  const { query, json } = draft("graphql", "query", "/graphql", [{ name: "tree", type: ref("Tree") }], ref("Tree"));

  expect(JSON.parse(json ?? "")).toEqual({ tree: { children: [] } });
  expect(query?.match(/children/g)).toHaveLength(2);
});

test("files are chosen beside the other fields", () => {
  const scans: Member = { name: "scans", type: { kind: "array", of: { kind: "any", format: "binary" } } };
  const { json, files } = draft("rest", "POST", "/parcels", [{ name: "note", type: text }, scans]);

  expect(JSON.parse(json ?? "")).toEqual({ note: "note" });
  expect(files).toEqual([{ name: "scans", multiple: true, chosen: [] }]);
});

test.each<[TypeRef, Constraints, unknown]>([
  [whole, { minimum: 18 }, 18],
  [whole, { exclusiveMinimum: 1 }, 2],
  [whole, { exclusiveMaximum: 0 }, -1],
  [decimal, { exclusiveMinimum: 0, exclusiveMaximum: 1 }, 0.5],
  [text, { minSize: 6 }, "namexx"],
  [text, { maxSize: 2 }, "na"],
  [{ kind: "array", of: whole }, { minSize: 2 }, [1, 1]],
])("a sample meets its constraints (%#)", (type, constraints, sample) => {
  expect(sampleOfMember({ name: "name", type, constraints }, { refs })).toEqual(sample);
});

test.each(["[A-Z]{2}-\\d{3,5}", "^\\+?[0-9 ]+$", "cat|dog", "\\w+\\.png", "[\\d.]+", "v[.].*"])(
  "a sample matches %s",
  (pattern) => {
    expect(textMatching(pattern)).toMatch(new RegExp(`^(?:${pattern})$`));
  },
);

test("a pattern with groups gets no guess", () => {
  expect(textMatching("(ab)+")).toBeUndefined();
});

test("an argument that is the whole body stands alone, and the others go in the query", () => {
  const note: Member = { name: "note", type: whole, in: "query" };

  const list = draft("rest", "POST", "/ids", [{ name: "ids", type: { kind: "array", of: whole }, in: "body" }, note]);
  const raw = draft("rest", "POST", "/hook", [{ name: "payload", type: text, in: "raw" }]);

  expect(list.path).toMatch(/^\/ids\?note=\d+$/);
  expect(JSON.parse(list.json ?? "")).toEqual([expect.any(Number)]);
  expect(raw).toMatchObject({ json: "text", raw: true });
});
