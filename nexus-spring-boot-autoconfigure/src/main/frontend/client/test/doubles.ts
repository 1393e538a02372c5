import { NexusClient } from "../client.js";
import type { Args } from "../manifest.js";
import type { ClientOptions } from "../session.js";
import { shop } from "./shop.js";

export interface Sent extends RequestInit {
  url: string;
  headers: Headers;
  answer(reply: unknown): void;
}

export const json = (text: string, status = 200) =>
  new Response(text, { status, headers: { "Content-Type": "application/json" } });

export const problem = (status: number, code: string) => json(JSON.stringify({ code, detail: code }), status);

/** Lets every promise that can settle do so. It needs no timer, so it also works with fake ones. */
export const settle = () => new Promise((resolve) => setImmediate(resolve));

export function eventStream(...chunks: (string | Uint8Array)[]) {
  const state = { cancelled: false };
  const body = new ReadableStream({
    pull(controller) {
      const chunk = chunks.shift();
      return chunk === undefined ? controller.close() : controller.enqueue(Buffer.from(chunk));
    },
    cancel: () => void (state.cancelled = true),
  });
  return { state, response: new Response(body, { headers: { "Content-Type": "text/event-stream" } }) };
}

export async function collect(items: AsyncIterable<unknown>): Promise<unknown[]> {
  const all = [];
  for await (const item of items) {
    all.push(item);
  }
  return all;
}

export class FakeSocket {
  frames: Args[] = [];
  closed = false;
  onopen?: () => void;
  onclose?: (event: { code: number; reason: string }) => void;
  onmessage?: (event: { data: string }) => void;

  constructor(readonly url: string) {}

  get types() {
    return this.frames.map((frame) => frame.type);
  }

  send(text: string) {
    this.frames.push(JSON.parse(text) as Args);
  }

  close() {
    this.closed = true;
  }

  receive(frame: Args | string) {
    this.onmessage?.({ data: typeof frame === "string" ? frame : JSON.stringify(frame) });
  }

  /** Answers the newest frame. */
  answer(type: string, data?: unknown) {
    this.receive({ type, id: this.frames.at(-1)?.id, data });
  }

  drop(code = 1006) {
    this.onclose?.({ code, reason: "" });
  }
}

/** A client whose requests get the replies in order, and after those wait for `answer`. They ignore their signal. */
export function connect(replies: unknown[] = [], options?: ClientOptions) {
  const sent: Sent[] = [];
  const sockets: FakeSocket[] = [];
  const client = new NexusClient({
    origin: "https://shop.test/",
    manifest: shop,
    fetch: (url, init) =>
      new Promise((resolve, reject) => {
        const answer = (reply: unknown) =>
          reply instanceof Error ? reject(reply) : resolve(reply instanceof Response ? reply : Response.json(reply));
        sent.push({ ...init, url: String(url), headers: new Headers(init?.headers), answer });
        if (replies.length) {
          answer(replies.shift());
        }
      }),
    WebSocket: class extends FakeSocket {
      constructor(url: string) {
        super(url);
        sockets.push(this);
      }
    } as unknown as typeof WebSocket,
    ...options,
  });
  return {
    client,
    sent,
    sockets,
    last: () => sent.at(-1) as Sent,
    /** Opens the newest socket. */
    async accept() {
      await settle();
      const socket = sockets.at(-1) as FakeSocket;
      socket.onopen?.();
      return socket;
    },
  };
}
