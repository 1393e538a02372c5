import { failure, type NexusError } from "./error.js";
import { closedError, Link, outgoing, type Envelope, type Outgoing } from "./link.js";
import type { Session } from "./session.js";

const MAX_QUEUE = 1000;
const FIRST_DELAY = 500;
const MAX_DELAY = 30_000;
/** A connection that the server accepts and soon closes must not reset the backoff. */
const STABLE_AFTER = 10_000;

/** Keeps one path connected as the current caller, and holds frames back while it is not. */
export class Channel {
  /** Each room that is wanted, and whether the server has ever granted it. */
  readonly rooms = new Map<string, boolean>();
  queue: Outgoing[] = [];
  link: Link | undefined;
  connected = false;
  private running = false;
  /** Counts attempts and stops, so that an attempt can tell that it has been overtaken. */
  private attempt = 0;
  private failures = 0;
  private openedAt = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The token that the open link has presented; undefined until it opens. */
  private presented: string | null | undefined;
  private signingIn = false;

  constructor(
    private readonly session: Session,
    private readonly path: string,
    private readonly emit: (type: string, data?: unknown, envelope?: Envelope) => void,
  ) {}

  start(): void {
    if (!this.running) {
      this.running = true;
      this.session.watchers.add(this.callerChanged);
      void this.open();
    }
  }

  stop(): void {
    this.running = false;
    this.attempt++;
    this.failures = 0;
    this.session.watchers.delete(this.callerChanged);
    clearTimeout(this.timer);
    this.rooms.clear();
    this.discardQueue(1000);
    this.link?.end();
  }

  enqueue(frame: Outgoing): void {
    if (this.queue.length >= MAX_QUEUE) {
      throw failure("TOO_MANY_REQUESTS", this.path, `${MAX_QUEUE} messages are waiting for the connection`);
    }
    this.queue.push(frame);
    this.start();
    this.flush();
  }

  cancel(frame: Outgoing): void {
    this.queue = this.queue.filter((other) => other !== frame);
    this.link?.cancel(frame);
  }

  private readonly callerChanged = (): void => {
    const token = this.session.tokens.get();
    if (!token) {
      // They were written for a user who has left.
      this.discardQueue(4401);
    }
    if (token && this.connected) {
      this.flush();
    } else {
      this.reopen();
    }
  };

  private discardQueue(code: number): void {
    this.queue.splice(0).forEach((frame) => frame.reject?.(closedError(`${this.path} ${frame.type}`, code)));
  }

  private reopen(): void {
    this.link?.end();
    if (this.running) {
      void this.open();
    }
  }

  private async open(): Promise<void> {
    const attempt = ++this.attempt;
    const { session, path } = this;
    clearTimeout(this.timer);
    try {
      const { basePath } = await session.ready();
      if (attempt !== this.attempt) {
        return;
      }
      const Socket = session.options.WebSocket ?? (globalThis.WebSocket as typeof WebSocket | undefined);
      if (!Socket) {
        const error = failure("NETWORK", path, "no WebSocket here; pass one, such as the ws package's, to NexusClient");
        this.queue.splice(0).forEach((frame) => frame.reject?.(error));
        this.stop();
        throw error;
      }
      const url = new URL(session.origin + basePath + path, globalThis.location?.href).href.replace(/^http/, "ws");
      this.link = new Link(new Socket(url), path, {
        opened: () => this.signIn(),
        closed: (code, reason) => this.closed(code, reason),
        event: (envelope) => this.emit(envelope.type, envelope.data, envelope),
        failed: (error) => this.emit("@error", error),
      });
    } catch (error) {
      if (attempt === this.attempt) {
        this.retry();
      }
      const known = (error as Error).name === "NexusError";
      this.emit("@error", known ? error : failure("NETWORK", path, String(error), { cause: error }));
    }
  }

  private closed(code: number, reason: string): void {
    const wasConnected = this.connected;
    if (wasConnected && Date.now() - this.openedAt > STABLE_AFTER) {
      this.failures = 0;
    }
    this.link = this.presented = undefined;
    this.connected = this.signingIn = false;
    this.retry();
    if (code !== 1000 && (!wasConnected || code === 4401)) {
      this.emit("@error", closedError(this.path, code, reason));
    }
    if (wasConnected) {
      this.emit("@close", { code, reason });
    }
  }

  private retry(): void {
    if (this.running) {
      const longest = Math.min(FIRST_DELAY * 2 ** this.failures++, MAX_DELAY);
      this.timer = setTimeout(() => void this.open(), (longest * (1 + Math.random())) / 2);
    }
  }

  private signIn(): void {
    const { link } = this;
    const token = (this.presented = this.session.tokens.get());
    if (!token) {
      return this.signedIn();
    }
    this.signingIn = true;
    const reject = (error: NexusError) => {
      if (link !== this.link) {
        return;
      }
      if (this.connected) {
        // The connection is still the earlier user's, and only a new one can be another's.
        return this.reopen();
      }
      // As on HTTP, an unknown token counts as none. Any other failure may pass, so it is tried again.
      if (error.code === "UNAUTHENTICATED") {
        this.signedIn();
      } else {
        link?.end();
      }
      this.emit("@error", error);
    };
    link?.write(outgoing("authenticate", { token }, { resolve: () => this.signedIn(), reject }));
  }

  private signedIn(): void {
    const { link } = this;
    const first = !this.connected;
    this.signingIn = false;
    this.connected = true;
    const reject = (error: unknown) => link === this.link && this.emit("@error", error);
    this.rooms.forEach((granted, room) => granted && link?.write(outgoing("subscribe", { room }, { reject })));
    this.flush();
    if (first && link === this.link) {
      this.openedAt = Date.now();
      this.emit("@open");
    }
  }

  private flush(): void {
    if (!this.connected || this.signingIn) {
      return;
    }
    // Read each time, since another tab can change a stored token.
    const token = this.session.tokens.get();
    if (token === this.presented) {
      this.queue.splice(0).forEach((frame) => this.link?.write(frame));
    } else if (token) {
      this.signIn();
    } else {
      this.reopen();
    }
  }
}
