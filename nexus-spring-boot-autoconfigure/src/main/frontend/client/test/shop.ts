import type { Endpoint, Manifest, Member, TypeRef } from "../manifest.js";

const text: TypeRef = { kind: "primitive", primitive: "string" };
const integer: TypeRef = { kind: "primitive", primitive: "integer" };
const double: TypeRef = { kind: "primitive", primitive: "number" };
const ref = (name: string): TypeRef => ({ kind: "ref", ref: name });
const list = (of: TypeRef): TypeRef => ({ kind: "array", of });
const object = (...fields: Member[]): TypeRef => ({ kind: "object", object: { fields } });
const member = (name: string, type: TypeRef, more?: Partial<Member>): Member => ({ name, type, ...more });
const id = member("id", integer, { graphqlType: "Long!" });

function route(operation: string, line: string, more?: Partial<Endpoint>): Endpoint {
  const [method = "", path = ""] = line.split(" ");
  return { module: "shop", transport: "rest", method, path, name: operation, operation, ...more };
}

function field(method: string, name: string, result: TypeRef, more?: Partial<Endpoint>): Endpoint {
  return route(name, `${method} /graphql`, { transport: "graphql", return: result, ...more });
}

export const shop: Manifest = {
  version: "client.v1",
  basePath: "/api",
  auth: { strategy: "bearer", headerName: "Authorization" },
  endpoints: [
    route("login", "POST /login", { authFlow: "login" }),
    route("logout", "POST /logout", { authFlow: "logout" }),
    route("me", "GET /me", { authFlow: "me" }),
    route("weigh", "POST /weigh", { args: object(id, member("grams", list(double))) }),
    route("batch", "POST /batch", { args: object(member("ids", list(integer), { in: "body" }), member("q", text)) }),
    route("hook", "POST /hook", { args: object(member("payload", text, { in: "raw" })) }),
    route("blob", "POST /blob", { args: object(member("bytes", { ...text, format: "byte" }, { in: "raw" })) }),
    route("export", "GET /export", { return: { kind: "any", format: "binary" } }),
    route("notes.list", "GET /notes"),
    route("notes.create", "POST /notes"),
    route("notes.update", "PATCH /notes/:id"),
    route("count", "count /chat", { transport: "websocket", stream: true }),
    field("query", "pet", ref("Pet"), { args: object(id, member("name", text, { graphqlType: "String" })) }),
    field("query", "node", ref("Node")),
    field("query", "node", text, { module: "admin", path: "/admin/graphql" }),
    field("query", "getTag", ref("Node"), { args: object(id) }),
    field("mutation", "deleteTag", text, { args: object(id) }),
    field("mutation", "pay", list(ref("Payment")), {
      args: object(member("pay-with", ref("Payment"), { graphqlName: "pay_with", graphqlType: "PaymentInput!" })),
    }),
    field("subscription", "ticks", integer),
  ],
  crud: [
    {
      name: "notes",
      path: "/notes",
      id: "key",
      live: true,
      actions: { list: "notes.list", create: "notes.create", update: "notes.update" },
    },
    { name: "tags", path: "/tags", id: "id", actions: { get: "getTag", delete: "deleteTag" } },
  ],
  refs: {
    Pet: {
      fields: [id, member("pet-size", ref("Size"), { graphqlName: "pet_size" })],
      computed: [
        member("friends", list(ref("Pet")), { args: object(member("limit", integer, { graphqlType: "Int" })) }),
      ],
    },
    Size: { fields: [], values: [{ value: "x-large", graphqlName: "x_large" }, { value: "small" }] },
    Node: { fields: [id, member("next", ref("Node"))] },
    Payment: {
      fields: [],
      variants: [
        { ref: "Card", graphqlField: "card" },
        { ref: "Cash", graphqlField: "cash" },
      ],
    },
    Card: { fields: [member("kind", text), member("value", ref("Size"))], tag: { property: "kind", value: "card" } },
    Cash: { fields: [member("value", double)], tag: { value: "cash" } },
  },
};
