import { failure, reported, type NexusError } from "./error.js";
import { parseReply } from "./http.js";
import { exact, stringify } from "./json.js";
import type { Args } from "./manifest.js";

export interface Envelope {
  type: string;
  id?: number;
  data?: unknown;
}

/** A frame that waits to be sent, or for its answer. One with no id gets none. */
export interface Outgoing {
  type: string;
  text: string;
  id?: number;
  items?: unknown[];
  resolve?(value: unknown): void;
  reject?(reason: unknown): void;
}

interface LinkEvents {
  opened(): void;
  closed(code: number, reason: string): void;
  event(envelope: Envelope): void;
  failed(error: unknown): void;
}

const MAX_STREAM_ITEMS = 100_000;
let lastId = 0;

export function outgoing(type: string, rest: Args, answer?: Pick<Outgoing, "resolve" | "reject">): Outgoing {
  const id = answer && ++lastId;
  return { type, id, text: stringify({ type, id, ...rest }), ...answer };
}

/** One WebSocket connection, from its opening to its end: it matches answers to calls. */
export class Link {
  readonly pending = new Map<number, Outgoing>();

  constructor(
    private readonly socket: WebSocket,
    private readonly path: string,
    private readonly events: LinkEvents,
  ) {
    socket.onopen = events.opened;
    socket.onclose = ({ code, reason }) => this.end(code, reason);
    // A close follows every error, but the ws package throws if nobody listens.
    socket.onerror = () => undefined;
    socket.onmessage = ({ data }) => {
      try {
        this.receive(parseReply(path, 0, String(data)) as Envelope);
      } catch (error) {
        events.failed(error);
      }
    };
  }

  write(frame: Outgoing): void {
    if (frame.id) {
      this.pending.set(frame.id, frame);
    }
    this.socket.send(frame.text);
  }

  cancel({ id }: Outgoing): void {
    if (this.pending.delete(id as number)) {
      this.socket.send(stringify({ type: "stream.cancel", id }));
    }
  }

  /** Ends at once, without waiting for the server's close frame, and rejects every call that has no answer. */
  end(code = 1000, reason = ""): void {
    const { socket } = this;
    socket.onopen = socket.onclose = socket.onmessage = null;
    socket.close(1000);
    const unanswered = [...this.pending.values()];
    this.pending.clear();
    this.events.closed(code, reason);
    unanswered.forEach((call) => call.reject?.(closedError(`${this.path} ${call.type}`, code, reason)));
  }

  private receive(envelope: Envelope): void {
    const { type, id, data } = envelope;
    const call = this.pending.get(id as number);
    const endpoint = `${this.path} ${call?.type ?? type}`;
    if (id == null) {
      if (type === "error") {
        throw reported(endpoint, 0, data);
      }
      exact(endpoint, data);
      this.events.event(envelope);
    } else if (call) {
      try {
        if (type === "error") {
          throw reported(endpoint, 0, data);
        }
        exact(endpoint, data);
        if (type !== "stream.next") {
          this.pending.delete(id);
          call.resolve?.(call.items ?? data ?? undefined);
        } else if ((call.items ??= []).push(data) > MAX_STREAM_ITEMS) {
          throw failure("TOO_LARGE", endpoint, `more than ${MAX_STREAM_ITEMS} items`);
        }
      } catch (error) {
        if (type === "stream.next") {
          this.cancel(call);
        }
        this.pending.delete(id);
        call.reject?.(error);
      }
    }
  }
}

export function closedError(endpoint: string, code = 1000, reason = ""): NexusError {
  const message = `the socket closed with ${code} ${reason}`.trim();
  return failure(code === 4401 ? "UNAUTHENTICATED" : "NETWORK", endpoint, message, { payload: { code, reason } });
}
