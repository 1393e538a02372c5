import { messageOf, socketUrl, tokenHeader } from "../api/http";
import type { Endpoint, Tester } from "../api/types";
import { indented, parsed } from "../format/json";
import { toneOfStatus, type Tone } from "../format/tones";
import { formFields, type Draft } from "./drafts";

export interface Call {
  endpoint: Endpoint;
  draft: Draft;
  tester: Tester;
  /** The application's token, not the dashboard's. */
  token: string;
  traceId: string;
  signal: AbortSignal;
}

/** It fills while the call runs. */
export interface Reply {
  status?: string;
  tone?: Tone;
  headers?: Record<string, string>;
  text: string;
}

/** A longer answer is cut, and a longer stream loses its beginning. */
const MOST_CHARACTERS = 200_000;

const GO_AHEADS = ["connection.established", "authenticated", "subscribed"];

function randomHex(digits: number): string {
  return [...crypto.getRandomValues(new Uint8Array(digits))].map((byte) => (byte % 16).toString(16)).join("");
}

export function newTraceId({ traceIdPrefix }: Tester): string {
  return traceIdPrefix + randomHex(32 - traceIdPrefix.length);
}

const traceparent = ({ traceId }: Call) => `00-${traceId}-${randomHex(16)}-01`;

/** The header that the application reads a token from, if it reads one. */
export function tokenCarrier({ extractors }: Tester): { header: string; prefix: string } | undefined {
  const { strategy, name } = extractors.find((one) => one.strategy === "bearer" || one.strategy === "apikey") ?? {};
  return (
    strategy &&
    (strategy === "apikey" && name ? { header: name, prefix: "" } : { header: "Authorization", prefix: "Bearer " })
  );
}

/** Throws for a draft that cannot be sent. JSON goes as typed, since parsing it would round a long. */
export function send(call: Call, reply: Reply): Promise<void> {
  const { path, json, raw } = call.draft;
  if (!path.startsWith("/")) {
    throw new Error("The path must begin with a slash.");
  }
  try {
    JSON.parse((!raw && json?.trim()) || "{}");
  } catch (error) {
    throw new Error(`That is not JSON: ${messageOf(error)}`, { cause: error });
  }
  const url = location.origin + call.tester.baseUrl + path;
  return call.endpoint.transport === "websocket" ? overSocket(url, call, reply) : overHttp(url, requestOf(call), reply);
}

function requestOf(call: Call): RequestInit {
  const { endpoint, draft, tester, token, signal } = call;
  const headers = new Headers({ traceparent: traceparent(call), ...(tester.relayed && tokenHeader()) });
  const carrier = tokenCarrier(tester);
  if (token && carrier) {
    headers.set(carrier.header, carrier.prefix + token);
  }
  if (endpoint.transport === "sse" || endpoint.method === "subscription") {
    headers.set("Accept", "text/event-stream");
  }
  const body = bodyOf(draft);
  if (typeof body === "string") {
    headers.set("Content-Type", "application/json");
  }
  for (const line of draft.headers.split("\n").filter((one) => one.trim())) {
    const [, name, value = ""] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:([ -~]*)$/.exec(line) ?? [];
    if (!name) {
      throw new Error(`Write a header as "Name: value" in ASCII, not as "${line}".`);
    }
    headers.set(name, value);
  }
  const method = { graphql: "POST", sse: "GET" }[endpoint.transport as string] ?? endpoint.method;
  // A redirect could carry the tokens elsewhere.
  return { method, headers, body, signal, cache: "no-store", redirect: "manual" };
}

function bodyOf({ query, json, files }: Draft): string | FormData | undefined {
  if (query !== undefined) {
    return `{"query":${JSON.stringify(query)},"variables":${json?.trim() || "{}"}}`;
  }
  if (!files.length) {
    return json;
  }
  const form = new FormData();
  formFields(parsed(json ?? "") ?? {}).forEach(([name, value]) => form.append(name, value));
  files.forEach(({ name, chosen }) => chosen.forEach((file) => form.append(name, file)));
  return form;
}

async function overHttp(url: string, request: RequestInit, reply: Reply): Promise<void> {
  const response = await fetch(url, request);
  reply.status = response.type === "opaqueredirect" ? "Redirect" : `${response.status} ${response.statusText}`;
  reply.tone = toneOfStatus(response.status);
  const headers: Record<string, string> = {};
  response.headers.forEach((value, name) => (headers[name] = value));
  reply.headers = headers;

  const stream = headers["content-type"]?.startsWith("text/event-stream");
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const text = reply.text + part.value;
    if (!stream && text.length > MOST_CHARACTERS) {
      reply.text = `${text.slice(0, MOST_CHARACTERS)}\n… and more`;
      return reader?.cancel();
    }
    reply.text = text.slice(-MOST_CHARACTERS);
  }
  // GraphQL reports its failures with status 200.
  if (response.ok && Array.isArray((parsed(reply.text) as { errors?: unknown } | null)?.errors)) {
    Object.assign(reply, { status: `${response.status}, with errors`, tone: "warn" });
  }
  reply.text = indented(reply.text);
}

async function overSocket(url: string, call: Call, reply: Reply): Promise<void> {
  const { endpoint, draft, tester, token, signal } = call;
  const head = JSON.stringify({ type: endpoint.method, id: "call", traceparent: traceparent(call) });
  const message = `${head.slice(0, -1)},"data":${draft.json?.trim() || "{}"}}`;
  const rooms = (draft.rooms ?? "")
    .split(",")
    .map((room) => room.trim())
    .filter(Boolean);
  const preludes = [
    ...(token ? [{ type: "authenticate", token }] : []),
    ...rooms.map((room) => ({ type: "subscribe", room })),
  ];
  const outbox = [...preludes.map((frame) => JSON.stringify(frame)), message];
  const address = await socketUrl(url, tester.relayed);
  signal.throwIfAborted();
  const socket = new WebSocket(address);
  await new Promise<void>((resolve, reject) => {
    signal.addEventListener("abort", () => resolve());
    socket.onclose = ({ code, reason }) => reject(new Error(`The socket closed with ${code}. ${reason}`));
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const frame = parsed(data) as { type?: string; id?: string; data?: { code?: string } } | null | undefined;
      const next = GO_AHEADS.includes(frame?.type ?? "") ? outbox.shift() : undefined;
      if (next) {
        socket.send(next);
      } else {
        reply.text = `${reply.text}${indented(data)}\n`.slice(-MOST_CHARACTERS);
        const failed = frame?.type === "error";
        if (failed || frame?.id === "call") {
          Object.assign(reply, { status: failed ? frame.data?.code : frame.type, tone: failed ? "warn" : "good" });
        }
        if (failed || frame?.type === "result") {
          resolve();
        }
      }
    };
  }).finally(() => socket.close());
}
