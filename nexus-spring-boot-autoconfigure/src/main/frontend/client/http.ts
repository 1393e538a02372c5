import { failure, reported } from "./error.js";
import { parse } from "./json.js";
import type { Session } from "./session.js";

export interface CallOptions {
  headers?: HeadersInit;
  signal?: AbortSignal;
}

export interface Call extends CallOptions {
  /** What errors call it. */
  endpoint: string;
  method: string;
  url: string;
  /** Text is JSON. */
  body?: string | FormData | Blob;
  accept?: string;
}

export const EVENT_STREAM = "text/event-stream";

/** Turns a failure of the network into a NexusError, and an abort into the signal's reason. */
export async function overNetwork<T>(call: Call, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    call.signal?.throwIfAborted();
    throw failure("NETWORK", call.endpoint, String(cause), { cause });
  }
}

/** Sends a call with the caller's credentials, and throws unless it succeeds. */
export async function request(session: Session, call: Call): Promise<Response> {
  const { method, body, signal } = call;
  const auth = session.manifest?.auth;
  const places = auth?.chain ?? (auth ? [auth] : []);
  const cookie = places.find((place) => place.cookieName);
  const header = places.find((place) => place.strategy === "bearer" || place.strategy === "apikey");
  const token = session.tokens.get();
  const headers = new Headers(call.headers);
  const offer = (name: string, value: string) => headers.has(name) || headers.set(name, value);
  if (token) {
    try {
      if (header?.strategy === "apikey") {
        offer(header.headerName as string, token);
      } else if (cookie && !header) {
        // For Node, which has no cookie jar. A browser drops this header and sends its own.
        offer("Cookie", `${cookie.cookieName}=${token}`);
      } else {
        offer("Authorization", `Bearer ${token}`);
      }
    } catch {
      // The platform's own message would quote the token.
      throw failure("UNAUTHENTICATED", call.endpoint, "the token does not fit in a header");
    }
  }
  if (typeof body === "string") {
    offer("Content-Type", "application/json");
  }
  offer("Accept", call.accept ?? "application/json, */*");
  const send = session.options.fetch ?? fetch;
  const credentials = cookie ? "include" : "same-origin";
  const response = await overNetwork(call, () => send(call.url, { method, headers, body, signal, credentials }));
  if (!response.ok && response.status !== 304) {
    let payload: unknown = await overNetwork(call, () => response.text());
    try {
      payload = parse(payload as string);
    } catch {
      // A proxy's page stays text.
    }
    const error = reported(call.endpoint, response.status, payload);
    error.retryAfter ??= Number(response.headers.get("Retry-After")) || undefined;
    throw error;
  }
  // Only outside browsers, which hide this header and keep the cookie themselves.
  const prefix = `${cookie?.cookieName}=`;
  const granted = response.headers.getSetCookie?.().find((line) => line.startsWith(prefix));
  session.granted = granted?.slice(prefix.length).split(";")[0] ?? session.granted;
  return response;
}

export function parseReply(endpoint: string, status: number, text: string): unknown {
  try {
    return text ? parse(text) : undefined;
  } catch {
    throw failure("INTERNAL", endpoint, "the reply is not JSON", { status, payload: text });
  }
}

export async function readJson(call: Call, response: Response): Promise<unknown> {
  return parseReply(call.endpoint, response.status, await overNetwork(call, () => response.text()));
}
