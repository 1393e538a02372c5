// Argument and result types, as in the client's manifest. False and null members are left out.

export interface TypeRef {
  kind: "primitive" | "array" | "map" | "ref" | "object" | "any";
  primitive?: "string" | "integer" | "number" | "boolean";
  /**
   * int32, int64, big-integer, double, decimal, uuid, uri, date, time, local-time, date-time, local-date-time,
   * duration or byte. With the kind `any`, `binary` is a file.
   */
  format?: string;
  /** A key of `Endpoints.refs`. Types can be recursive. */
  ref?: string;
  /** An array's element or a map's value. */
  of?: TypeRef;
  keyOf?: TypeRef;
  object?: Definition;
  /** The value may be null. */
  optional?: true;
}

/** An enum if it has `values`, a union if it has `variants`, and else an object. */
export interface Definition {
  description?: string;
  deprecationReason?: string;
  fields: Member[];
  values?: { value: string; graphqlName?: string; description?: string; deprecationReason?: string }[];
  /** `graphqlField` is the `@oneOf` field that carries the variant in a GraphQL input. */
  variants?: { ref: string; graphqlField?: string }[];
  /** Marks a variant. With no `property`, `value` is the only key of a wrapping object. GraphQL inputs have no tag. */
  tag?: { property?: string; value: string };
  open?: true;
  /** Fields that only GraphQL has. */
  computed?: Member[];
}

export interface Member {
  name: string;
  graphqlName?: string;
  type: TypeRef;
  /** The key may be missing. */
  optional?: true;
  description?: string;
  deprecationReason?: string;
  /** For an argument of a GraphQL field, the type of its variable, such as `Int!`. */
  graphqlType?: string;
  default?: string;
  /** `body` and `raw` are a route's whole body, as JSON or as it is. */
  in?: "query" | "body" | "raw" | "cookie";
  constraints?: Constraints;
  /** A computed field's arguments. */
  args?: TypeRef;
}

export interface Constraints {
  minimum?: number;
  exclusiveMinimum?: number;
  maximum?: number;
  exclusiveMaximum?: number;
  minSize?: number;
  maxSize?: number;
  /** Java's syntax, for the whole text. */
  pattern?: string;
  notBlank?: true;
  email?: true;
}

/** One way for a client to call an operation. */
export interface Endpoint {
  transport: "rest" | "graphql" | "websocket" | "sse";
  /** The HTTP method; `query`, `mutation` or `subscription`; or the socket frame's type. */
  method: string;
  /** After `Tester.baseUrl`: a route such as `/pets/:id` (`*name` takes the rest), or a schema's or socket's path. */
  path: string;
  /** The GraphQL field, or else the operation's name. */
  name: string;
  operation: string;
  service: string;
  module: string;
  description?: string;
  /** An `object`. On REST, those not in the path go in the query for GET, HEAD and DELETE, and else in the body. */
  args?: TypeRef;
  headers?: Member[];
  return?: TypeRef;
  stream?: true;
  status?: number;
  authRequired?: true;
  requiresPerm?: string[];
  authFlow?: "login" | "logout" | "me";
  errors?: { reason: string; status?: number; details: TypeRef }[];
  deprecated?: true;
  deprecationReason?: string;
}
