import type { Endpoint, Member, TypeRef } from "../api/types";
import { innermost, isFile, type Refs } from "../endpoints/types";
import { sampleOfMember, sampleOfMembers } from "./samples";

/** A call as the user edits it. What its endpoint has no use for is missing. */
export interface Draft {
  /** With the query. */
  path: string;
  /** One `Name: value` a line. */
  headers: string;
  query?: string;
  /** The body, the variables or the frame's data. */
  json?: string;
  /** The body is any text, not JSON. */
  raw?: boolean;
  /** The rooms to join before the frame is sent, separated by commas. */
  rooms?: string;
  files: { name: string; multiple: boolean; chosen: File[] }[];
}

const BODYLESS = ["GET", "HEAD", "DELETE"];
const SELECTED_LEVELS = 3;

export function draftFor(endpoint: Endpoint, refs: Refs): Draft {
  const args = endpoint.args?.object?.fields ?? [];
  const sample = (member: Member) => asText(sampleOfMember(member, { refs }));
  const json = (members: Member[], graphql = false) =>
    members.length ? JSON.stringify(sampleOfMembers(members, { refs, graphql }), null, 2) : undefined;
  // A browser sends its own cookies, and lets no script add any.
  const headers = (endpoint.headers ?? [])
    .filter((header) => header.in !== "cookie")
    .map((header) => `${header.name}: ${sample(header)}`)
    .join("\n");
  const draft = { path: endpoint.path, headers, files: [] };

  if (endpoint.transport === "graphql") {
    // An argument with a default may be left out, but its variable may not.
    const given = args.filter(
      (one) => endpoint.method === "mutation" || !one.optional || one.graphqlType?.endsWith("!"),
    );
    return {
      ...draft,
      query: documentFor(endpoint, args, refs),
      json: args.length ? (json(given, true) ?? "{}") : undefined,
    };
  }
  if (endpoint.transport === "websocket") {
    return { ...draft, json: json(args), rooms: "" };
  }

  const inPath = new Set<Member>();
  const path = endpoint.path.replace(/\/[:*]([^/]+)/g, (whole, name: string) => {
    const member = args.find((one) => one.name === name);
    return member && inPath.add(member) ? `/${encodeURIComponent(sample(member))}` : whole;
  });
  const rest = args.filter((one) => !inPath.has(one));
  const whole = rest.find((one) => one.in === "body" || one.in === "raw");
  if (whole || endpoint.transport === "sse" || BODYLESS.includes(endpoint.method)) {
    // A made-up value for an optional filter would mostly find nothing.
    const required = rest.filter((one) => !one.optional && one !== whole);
    const query = new URLSearchParams(formFields(sampleOfMembers(required, { refs })));
    const raw = whole?.in === "raw";
    const body = whole && { json: raw ? "text" : JSON.stringify(sampleOfMember(whole, { refs }), null, 2), raw };
    return { ...draft, path: query.size ? `${path}?${query}` : path, ...body };
  }
  const files = rest.filter((one) => isFile(one.type));
  return {
    ...draft,
    path,
    json: json(rest),
    files: files.map(({ name, type }) => ({ name, multiple: type.kind === "array", chosen: [] })),
  };
}

export function formFields(values: object): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) =>
    [value].flat().map((one): [string, string] => [name, asText(one)]),
  );
}

function asText(value: unknown): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

const spelling = (member: Member) => member.graphqlName ?? member.name;

function documentFor(endpoint: Endpoint, args: Member[], refs: Refs): string {
  const list = (write: (name: string, member: Member) => string) =>
    args.length ? `(${args.map((member) => write(spelling(member), member)).join(", ")})` : "";
  const field = endpoint.name + list((name) => `${name}: $${name}`);
  const lines = selection(field, endpoint.return, refs, SELECTED_LEVELS);
  return block(endpoint.method + list((name, member) => `$${name}: ${member.graphqlType}`), lines).join("\n");
}

function block(head: string, lines: string[]): string[] {
  return [`${head} {`, ...(lines.length ? lines : ["__typename"]).map((line) => `  ${line}`), "}"];
}

/** The lines that select a field; none if it is an object that lies too deep. */
function selection(head: string, type: TypeRef | undefined, refs: Refs, levels: number): string[] {
  let element = type;
  while (element?.kind === "array") {
    element = element.of;
  }
  const definition = element?.kind === "map" ? undefined : innermost(element, refs);
  if (!definition || definition.values) {
    return [head];
  }
  if (!levels) {
    return [];
  }
  const fieldsOf = (fields: Member[] = []) =>
    fields.flatMap((one) => selection(spelling(one), one.type, refs, levels - 1));
  const { variants, fields } = definition;
  // GraphQL refuses two variants whose fields share a name but not a type.
  const all = variants?.flatMap(({ ref }) => refs[ref]?.fields ?? []) ?? [];
  const agreed = (one: Member) =>
    all.every((other) => other.name !== one.name || JSON.stringify(other.type) === JSON.stringify(one.type));
  const fragments = variants?.flatMap(({ ref }) => block(`... on ${ref}`, fieldsOf(refs[ref]?.fields.filter(agreed))));
  return block(head, fragments ?? fieldsOf(fields));
}
