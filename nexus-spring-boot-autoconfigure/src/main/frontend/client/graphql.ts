import { writeDocument } from "./document.js";
import { notListed, reported } from "./error.js";
import { events } from "./events.js";
import { readJson, request, type Call, type CallOptions } from "./http.js";
import { exact, stringify } from "./json.js";
import { own, type Args, type Endpoint } from "./manifest.js";
import type { Session } from "./session.js";

export interface FieldOptions extends CallOptions {
  select?: Args;
}

export async function findField(session: Session, kind: string, key: string, options?: CallOptions) {
  const manifest = await session.ready(options?.signal);
  const [field] = manifest.endpoints
    .filter(({ transport, method }) => transport === "graphql" && method === kind)
    .filter(({ module, name }) => key === name || key === `${module}.${name}`)
    .sort((one, other) => one.path.length - other.path.length);
  if (!field) {
    throw notListed(manifest, `${kind} ${key}`);
  }
  return field;
}

export async function execute(session: Session, field: Endpoint, args?: Args, options?: FieldOptions) {
  const [call, unwrap] = await prepare(session, field, args, options);
  const response = await request(session, call);
  return unwrap(await readJson(call, response), response.status);
}

export async function* subscribe(session: Session, key: string, args?: Args, options?: FieldOptions) {
  const [call, unwrap] = await prepare(session, await findField(session, "subscription", key, options), args, options);
  for await (const reply of events(session, call)) {
    yield unwrap(reply, 200);
  }
}

async function prepare(session: Session, field: Endpoint, args?: Args, options?: FieldOptions) {
  const { basePath, refs } = await session.ready();
  const endpoint = `${field.method} ${field.name}`;
  const { read, ...body } = writeDocument(refs, field, endpoint, args, options?.select);
  const url = session.origin + basePath + field.path;
  const call: Call = { ...options, endpoint, method: "POST", url, body: stringify(body) };
  function unwrap(reply: unknown, status: number): unknown {
    const data = own(reply, "data");
    if (!data || (own(reply, "errors") as unknown[] | undefined)?.length) {
      throw reported(endpoint, status, reply);
    }
    return exact(endpoint, read(data));
  }
  return [call, unwrap] as const;
}
