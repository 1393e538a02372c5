import { invalid } from "./error.js";
import { events } from "./events.js";
import { overNetwork, parseReply, readJson, request, type Call, type CallOptions } from "./http.js";
import { checkNumbers, exact, stringify } from "./json.js";
import { findEndpoint, isObject, type Args, type Endpoint, type Member } from "./manifest.js";
import type { Session } from "./session.js";

export async function rest(session: Session, method: string, path: string, args?: Args, options?: CallOptions) {
  const [call, listed] = await prepare(session, "rest", method, path, args, options);
  const response = await request(session, call);
  const type = response.headers.get("Content-Type");
  if (method === "HEAD" || [204, 205, 304].includes(response.status)) {
    return undefined;
  }
  const { primitive, format } = listed?.return ?? {};
  const binary = format === "binary";
  const json = /^[^;]*[/+]json *(;|$)/i.test(type ?? "");
  if (primitive === "string" && format !== "byte") {
    // A handler that gives its text a content type sends it as it is.
    const text = await overNetwork(call, () => response.text());
    return json && text[0] === '"' ? parseReply(call.endpoint, response.status, text) : text;
  }
  if (json && !binary) {
    return exact(call.endpoint, await readJson(call, response));
  }
  const blob = await overNetwork(call, () => response.blob());
  return binary || type || blob.size ? blob : undefined;
}

export async function* sse(session: Session, path: string, args?: Args, options?: CallOptions) {
  const [call] = await prepare(session, "sse", "GET", path, args, options);
  for await (const item of events(session, call)) {
    yield exact(call.endpoint, item);
  }
}

async function prepare(
  session: Session,
  transport: string,
  method: string,
  path: string,
  args?: Args,
  options?: CallOptions,
): Promise<[Call, Endpoint | undefined]> {
  const left = new Map(Object.entries(args ?? {}));
  const manifest = await session.ready(options?.signal);
  const listed = findEndpoint(manifest, transport, method, path);
  const endpoint = `${method} ${path}`;
  checkNumbers(endpoint, Object.fromEntries(left), listed?.args, manifest.refs);
  const filled = path.replace(/\/([:*])([^/]+)/g, (_, kind: string, name: string) => {
    const value = left.get(name);
    left.delete(name);
    return fill(endpoint, name, value, kind === "*");
  });
  const call: Call = { ...options, endpoint, method, url: session.origin + manifest.basePath + filled };
  const whole = listed?.args?.object?.fields.find((field) => field.in === "body" || field.in === "raw");
  if (whole) {
    call.body = bodyOf(whole, left.get(whole.name));
    left.delete(whole.name);
  }
  const fields = [...left].flatMap(fieldsOf);
  if (whole || ["GET", "HEAD", "DELETE"].includes(method)) {
    const query = String(new URLSearchParams(fields.map(([name, item]) => [name, asText(item)])));
    call.url += query && (path.includes("?") ? "&" : "?") + query;
  } else if (fields.some(([, item]) => item instanceof Blob)) {
    const form = (call.body = new FormData());
    fields.forEach(([name, item]) => form.append(name, item instanceof Blob ? item : asText(item)));
  } else {
    call.body = stringify(Object.fromEntries(left));
  }
  return [call, listed];
}

/** Makes the body of a route that takes one argument for it. Bytes are Base64 text, as everywhere. */
function bodyOf({ type, in: place }: Member, value: unknown): string | Blob | undefined {
  if (value == null || place === "body") {
    return value == null ? undefined : stringify(value);
  }
  const text = value as string;
  return type.format === "byte"
    ? new Blob([Uint8Array.from(atob(text), (char) => char.charCodeAt(0))])
    : new Blob([text], { type: "text/plain" });
}

/**
 * Spells one argument for a query or a form. A list repeats its key, unless it is empty or holds lists. Brackets keep
 * the server from reading the commas of a lone item as a list.
 */
function fieldsOf([name, value]: [string, unknown]): [string, unknown][] {
  const list = Array.isArray(value) && !value.some(Array.isArray);
  const items: unknown[] = list ? value : [value];
  const key = list && items.length === 1 && typeof items[0] === "string" && items[0].includes(",") ? `${name}[]` : name;
  return items.length ? items.flatMap((item) => (item == null ? [] : [[key, item]])) : [[`${name}[]`, ""]];
}

function fill(endpoint: string, name: string, value: unknown, remainder: boolean): string {
  if (!remainder && (value ?? "") === "") {
    throw invalid(endpoint, name, "is required");
  }
  const text = asText(value ?? "");
  const segments = remainder ? text.replace(/^\//, "").split("/") : [text];
  // URL parsers resolve dot segments even when they are escaped, so the call would reach another route.
  if (segments.some((segment) => /^\.\.?$|\p{Cs}/u.test(segment))) {
    throw invalid(endpoint, name, 'cannot go in a path: it has ".", ".." or broken Unicode');
  }
  return `/${segments.map(encodeURIComponent).join("/")}`;
}

function asText(value: unknown): string {
  return value instanceof Date ? value.toJSON() : isObject(value) ? stringify(value) : String(value);
}
