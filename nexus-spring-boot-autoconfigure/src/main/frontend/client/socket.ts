import { Channel } from "./channel.js";
import { checkNumbers } from "./json.js";
import { closedError, outgoing, type Envelope } from "./link.js";
import { findEndpoint, type Args } from "./manifest.js";
import type { Session } from "./session.js";

export type Listener = (data: never, envelope: Envelope) => void;

/** What `ws(path)` returns. */
export class SocketHandle {
  private readonly listeners = new Set<[type: string, listener: Listener]>();
  private readonly connecting = new Set<(error: unknown) => void>();
  private readonly channel: Channel;
  private released = false;
  private unanswered = 0;

  constructor(
    private readonly session: Session,
    private readonly path: string,
  ) {
    this.channel = new Channel(session, path, (type, data, envelope) => {
      for (const entry of [...this.listeners]) {
        if (this.listeners.has(entry) && (entry[0] === type || (envelope && entry[0] === "*"))) {
          try {
            entry[1](data as never, envelope as Envelope);
          } catch (error) {
            // One listener's fault must not cost the others their event.
            (globalThis.reportError ?? console.error)(error);
          }
        }
      }
    });
  }

  get connected(): boolean {
    return this.channel.connected;
  }

  on(type: string, listener: Listener): () => void {
    const entry: [string, Listener] = [type, listener];
    this.listeners.add(entry);
    this.released = false;
    this.channel.start();
    return () => void this.listeners.delete(entry);
  }

  send(type: string, args?: Args): void {
    this.check(type, args);
    this.released = false;
    this.channel.enqueue(outgoing(type, { data: args }));
  }

  async call(type: string, args?: Args, options?: { signal?: AbortSignal }): Promise<unknown> {
    this.check(type, args);
    const result = await this.ask(type, { data: args }, options?.signal);
    return result ?? (this.endpoint(type)?.stream ? [] : undefined);
  }

  async join(room: string): Promise<void> {
    const { rooms } = this.channel;
    rooms.set(room, rooms.get(room) ?? false);
    try {
      await this.ask("subscribe", { room });
      if (rooms.has(room)) {
        rooms.set(room, true);
      }
    } finally {
      if (!rooms.get(room)) {
        rooms.delete(room);
      }
    }
  }

  async leave(room: string): Promise<void> {
    const { rooms } = this.channel;
    const joining = rooms.get(room) === false;
    rooms.delete(room);
    if (this.connected || joining) {
      await this.ask("unsubscribe", { room });
    }
  }

  /** Resolves once connected, and rejects if this attempt fails; later attempts go on regardless. */
  async connect(): Promise<void> {
    if (!this.connected) {
      await new Promise<void>((resolve, reject) => {
        const settle = (error?: unknown) => {
          stops.forEach((stop) => stop());
          this.connecting.delete(settle);
          return error ? reject(error) : resolve();
        };
        const stops = [this.on("@open", settle), this.on("@error", settle)];
        this.connecting.add(settle);
      });
    }
  }

  close(): void {
    this.released = false;
    this.connecting.forEach((settle) => settle(closedError(this.path)));
    this.channel.stop();
  }

  /** For vue.js: closes if nobody listens, after the server has handled what was sent. */
  release(): void {
    this.released = !this.listeners.size;
    if (this.released && (this.connected || this.channel.queue.length)) {
      this.ask("ping", {}).catch(() => undefined);
    }
    this.closeIfUnused();
  }

  private closeIfUnused(): void {
    if (this.released && !this.unanswered) {
      this.close();
    }
  }

  private endpoint(type: string) {
    return findEndpoint(this.session.manifest, "websocket", type, this.path);
  }

  private check(type: string, args?: Args): void {
    checkNumbers(`${this.path} ${type}`, args, this.endpoint(type)?.args, this.session.manifest?.refs);
  }

  private ask(type: string, rest: Args, signal?: AbortSignal): Promise<unknown> {
    let abort: () => void;
    this.unanswered++;
    return new Promise((resolve, reject) => {
      const frame = outgoing(type, rest, { resolve, reject });
      abort = () => {
        this.channel.cancel(frame);
        reject(signal?.reason);
      };
      signal?.throwIfAborted();
      signal?.addEventListener("abort", abort);
      this.channel.enqueue(frame);
    }).finally(() => {
      signal?.removeEventListener("abort", abort);
      this.unanswered--;
      this.closeIfUnused();
    });
  }
}
