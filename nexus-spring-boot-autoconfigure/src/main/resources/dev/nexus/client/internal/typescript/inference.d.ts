import type { AuthFlows, GraphqlOps, GraphqlTypes, RestEndpoints } from "./maps.js";

/** The method of a route: `"GET"` for `"GET /pets/:id"`. */
export type ExtractRestMethod<Route = keyof RestEndpoints> = Route extends `${infer Method} ${string}` ? Method : never;

/** The path of a route, if it has the method: `"/pets/:id"` for `"GET /pets/:id"`. */
export type ExtractRestPath<Route = keyof RestEndpoints, Method = string> = Route extends `${infer Own} ${infer Path}`
  ? Own extends Method
    ? Path
    : never
  : never;

/** What `select` takes for an operation. Check a constant with `satisfies`, which keeps its exact type. */
export type GraphqlSelect<Name extends keyof GraphqlOps> = NexusTypes.Select<GraphqlOps[Name]>;

/** The result of an operation under a selection, or under the default one. */
export type GraphqlResult<Name extends keyof GraphqlOps, Select = undefined> = NexusTypes.Selected<
  GraphqlOps[Name],
  Select
>;

/** How the signatures are worked out from the maps. These types may change in any release. */
export namespace NexusTypes {
  type AnyRoute = `${"GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS"} ${string}`;

  type At<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;
  type Args<Entry> = At<Entry, "args">;
  type Result<Entry> = At<Entry, "return">;
  type Flat<T> = { [Key in keyof T]: T[Key] } & {};
  type Keys<T> = T extends unknown ? keyof T : never;

  /** The parameters of a call. Its arguments can be left out if none is required. */
  type Params<Needed, Options, Given = Needed> = {} extends Needed
    ? [args?: Given, options?: Options]
    : [args: Given, options?: Options];

  /** Refuses keys that are not allowed, at any depth. TypeScript skips that check for a type that it infers. */
  type Known<Given, Allowed, Opaque = Blob> = unknown extends Allowed
    ? unknown
    : Given extends Opaque
      ? unknown
      : Given extends readonly (infer Item)[]
        ? readonly Known<Item, At<Extract<Allowed, readonly unknown[]>, number>>[]
        : Given extends object
          ? {
              [Key in keyof Given]: Key extends Keys<Extract<Allowed, object>>
                ? Known<Given[Key], At<Extract<Allowed, object>, Key>, Opaque>
                : string extends Keys<Extract<Allowed, object>>
                  ? unknown
                  : never;
            }
          : Given;

  type Rest<Method extends string, Path extends string> = At<RestEndpoints, `${Method} ${Path}`>;
  type RestPath<Method> = ExtractRestPath<keyof RestEndpoints, Method> & string;

  type Op<Name, Kind> = Extract<At<GraphqlOps, Name>, { kind: Kind }>;
  type OpName<Kind> = { [Name in keyof GraphqlOps]: [Op<Name, Kind>] extends [never] ? never : Name }[keyof GraphqlOps];

  /** The selections of a field: one key for each field of any variant, or nothing if it is a leaf. */
  type Select<Field> = [At<Field, "of">] extends [never] ? undefined : Choices<At<Field, "of">>;
  type Fields<Name> = At<At<GraphqlTypes, Name>, "fields">;
  type Choices<Name> = { [Key in Keys<Fields<Name>>]?: Choice<At<Fields<Name>, Key>> | false | undefined };
  type Choice<Field> = Field extends { args: infer Needed }
    ? {} extends Needed
      ? true | ({ $args?: Needed | undefined } & Below<Field>)
      : { $args: Needed } & Below<Field>
    : Field extends { of: infer Name }
      ? true | Choices<Name>
      : true;
  type Below<Field> = Field extends { of: infer Name } ? Choices<Name> : unknown;
  type SelectOption<Given, Field> = { select?: (Given & Known<Given, Select<Field>>) | undefined };

  /** The value of a field under a selection. One that names no field stands for the default. */
  type Selected<Field, Given = undefined> = Field extends { return: infer Whole; of: infer Name }
    ? Around<Whole, Inside<At<GraphqlTypes, Name>, Given>>
    : Result<Field>;
  type Inside<Shape, Given> = Given extends object
    ? [keyof Given] extends ["$args"]
      ? Default<Shape, 1>
      : Chosen<Shape, Given>
    : Default<Shape, 1>;

  /** Puts a selected object into the lists and nulls of its field. */
  type Around<Whole, Core> = Whole extends null ? null : Whole extends (infer Item)[] ? Around<Item, Core>[] : Core;

  type Chosen<Shape, Given> = Shape extends { fields: infer All }
    ? Marked<
        Shape,
        {
          [Key in keyof All as Key extends Certain<Shape, Given> ? Key : never]: Selected<All[Key], At<Given, Key>>;
        } & {
          [Key in keyof All as Key extends Possible<Shape, Given> ? Key : never]?: Selected<
            All[Key],
            Exclude<At<Given, Key>, false | undefined>
          >;
        }
      >
    : never;
  type Certain<Shape, Given> =
    At<Shape, "tag"> | { [Key in keyof Given]-?: Given extends Record<Key, true | object> ? Key : never }[keyof Given];
  type Possible<Shape, Given> = Exclude<
    { [Key in keyof Given]-?: Given[Key] extends false | undefined ? never : Key }[keyof Given],
    Certain<Shape, Given>
  >;

  /** Every property, down to three levels of objects. */
  type Default<Shape, Level> = Shape extends { fields: infer All }
    ? Marked<
        Shape,
        {
          [Key in keyof All as All[Key] extends LeftOut<Level> ? never : Key]: All[Key] extends { of: infer Name }
            ? Around<Result<All[Key]>, Default<At<GraphqlTypes, Name>, Level extends 1 ? 2 : 3>>
            : Result<All[Key]>;
        }
      >
    : never;
  type LeftOut<Level> = { args: unknown } | (Level extends 3 ? { of: unknown } : never);

  /** Marks a variant that has no tag property. */
  type Marked<Shape, Value> = Shape extends { wrapper: infer Key extends string }
    ? { [Only in Key]: Flat<Value> }
    : Shape extends { typename: infer Name }
      ? Flat<{ __typename: Name } & Value>
      : Flat<Value>;

  type Id<Entry> = At<Args<Entry>, "id">;
  type WithoutId<Entry> =
    Args<Entry> extends infer All ? { [Key in keyof All as Exclude<Key, "id">]: All[Key] } : never;
  type Flow<Name> = At<AuthFlows, Name>;
  type FlowParams<Name, Options> = Params<
    [Flow<Name>] extends [never] ? Record<string, never> : Args<Flow<Name>>,
    Options
  >;
  type Present<T> = Exclude<T, null>;
}
