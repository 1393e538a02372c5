// The part of manifest.json that the runtime reads.

export type Args = Record<string, unknown>;

export interface Manifest {
  version: string;
  basePath: string;
  partial?: boolean;
  endpoints: Endpoint[];
  crud: Resource[];
  auth?: Extractor & { chain?: Extractor[] };
  refs: Refs;
}

export type Refs = Record<string, Definition>;

export interface Extractor {
  strategy: string;
  headerName?: string;
  cookieName?: string;
}

export interface Endpoint {
  module: string;
  transport: string;
  method: string;
  path: string;
  name: string;
  operation: string;
  args?: TypeRef;
  return?: TypeRef;
  stream?: boolean;
  authFlow?: string;
}

export interface Resource {
  name: string;
  path: string;
  id: string;
  actions: Record<string, string>;
  live?: boolean;
}

export interface TypeRef {
  kind?: string;
  primitive?: string;
  format?: string;
  ref?: string;
  of?: TypeRef;
  object?: Definition;
}

export interface Definition {
  fields: Member[];
  computed?: Member[];
  values?: { value: string; graphqlName?: string }[];
  variants?: Variant[];
  tag?: { property?: string; value: string };
}

export interface Variant {
  ref: string;
  graphqlField?: string;
}

export interface Member {
  name: string;
  graphqlName?: string;
  graphqlType?: string;
  type: TypeRef;
  optional?: boolean;
  in?: string;
  args?: TypeRef;
}

export function findEndpoint(manifest: Manifest | undefined, transport: string, method: string, path: string) {
  return manifest?.endpoints.find((one) => one.transport === transport && one.method === method && one.path === path);
}

export function definitionOf(refs: Refs, type?: TypeRef): Definition | undefined {
  return type?.ref ? refs[type.ref] : type?.object;
}

export function isObject(value: unknown): value is Args {
  return typeof value === "object" && value !== null;
}

/** Reads a key that may be named like something every object inherits, such as `constructor`. */
export function own(object: unknown, key: string): unknown {
  return isObject(object) && Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Finds the variant that a JSON value is: by its tag, or without tags by the keys that it has. */
export function variantOf(refs: Refs, variants: Variant[], value: Args): Variant | undefined {
  return variants.find(({ ref }) => {
    const { tag, fields } = refs[ref] as Definition;
    if (tag) {
      return tag.property ? value[tag.property] === tag.value : own(value, tag.value);
    }
    return (
      fields.every((field) => field.optional || field.name in value) &&
      Object.keys(value).every((key) => fields.some((field) => field.name === key))
    );
  });
}
