// What the application has been doing: counts, errors, traces and the socket that announces them.
import type { Instant, NodeId } from "./types";

export type Transport = "REST" | "GRAPHQL" | "WEBSOCKET" | "SSE" | "TOPIC" | (string & {});

/** GET stats */
export interface Stats {
  /** Every operation, called or not. */
  operations: OperationStats[];
}

export interface OperationStats {
  operation: string;
  calls: number;
  /** Calls that ended with any error code. */
  errors: number;
  /** The errors that are the server's: INTERNAL, UNAVAILABLE and TIMEOUT. */
  faults: number;
  /** Calls by `SUCCESS`, `CANCELLED` or error code. */
  outcomes: Record<string, number>;
  meanMs?: number;
  /** Missing if there was no call in the last minutes. */
  p50Ms?: number;
  p95Ms?: number;
  p99Ms?: number;
}

/** The query of GET stats/errors. */
export interface ErrorQuery {
  operation?: string;
  service?: string;
  module?: string;
  code?: string;
  /** An address, or its beginning. */
  ip?: string;
  from?: Instant;
  to?: Instant;
  /** The `next` of the page before. */
  before?: number;
  /** From 1 to 500; 50 by default. */
  limit?: number;
}

/** GET stats/errors, newest first. Only recent errors are kept, so `total` can be less than `errors`. */
export interface ErrorPage {
  errors: CallError[];
  /** The matches on all pages. */
  total: number;
  next?: number;
}

export interface CallError {
  seq: number;
  time: Instant;
  /** The method and path, with no service or module, if a filter refused the request before any operation. */
  operation: string;
  service?: string;
  module?: string;
  transport: Transport;
  code: string;
  status: number;
  /** For INTERNAL, the cause that the client was not told. */
  message: string;
  /** For invalid input, the messages by wire path. */
  fields?: Record<string, string[]>;
  ip?: string;
  /** The caller's identity id. */
  caller?: string;
  /** Missing for a 400, 401, 403 or 429. */
  stack?: string;
  /** The trace may have left the buffer. */
  traceId?: string;
}

/** The query of GET traces. */
export interface TraceQuery {
  /** Text in the trace's id, name or error, or in one of its operations, in any case. */
  q?: string;
  operation?: string;
  module?: string;
  /** `failed` is `refused` or `error`. */
  status?: TraceStatus | "failed";
  minDurationMs?: number;
  /** From 1 to 500; 100 by default. */
  limit?: number;
}

/** `refused` is the caller's fault (4xx) and `error` the server's. */
export type TraceStatus = "ok" | "refused" | "error";

/** GET traces, newest first. */
export interface Traces {
  traces: TraceSummary[];
}

export interface TraceSummary {
  traceId: string;
  /** Such as `GET /pets/7`, `Pets.getPet` or `cron restock`. */
  name: string;
  start: Instant;
  durationMs: number;
  /** The worst of its spans. */
  status: TraceStatus;
  slow: boolean;
  spanCount: number;
  operations: string[];
  modules: string[];
  /** That of its first operation. */
  transport?: Transport;
  httpStatus?: number;
  error?: string;
}

/** GET traces/{id}; 404 if it is not, or not yet, in the buffer. Deliveries can add spans later. */
export interface Trace {
  summary: TraceSummary;
  /** By start. A span whose parent is not among them is a root. */
  spans: Span[];
  droppedSpans: number;
}

export interface Span {
  spanId: string;
  parentId?: string;
  name: string;
  kind: "server" | "operation" | "client" | "publish" | "delivery" | "job" | "internal";
  /** From the start of the trace. */
  offsetMs: number;
  durationMs: number;
  status: TraceStatus;
  attributes: Record<string, string>;
  /** `offsetMs` is from the start of the trace. */
  events: { name: string; offsetMs: number }[];
  error?: { type: string; message: string; stack?: string };
  operation?: string;
  module?: string;
  /** The deployment unit that recorded it. */
  unit?: string;
}

/**
 * A text frame of the socket at `events?since=&ticket=`. The server reads nothing from it. With `since`, it first sends
 * what it still has after that `seq`. It closes with 1008 when the viewer's identity ends.
 */
export type Frame =
  /** First. If `instance` is not the one seen before, the application has restarted: load everything again. */
  | { type: "hello"; instance: string; seq: number }
  /** A trace comes again, whole, when spans were added to it: replace it by its id. */
  | { type: "trace"; seq: number; data: TraceSummary }
  | { type: "error"; seq: number; data: CallError }
  /** An error that is a 401 or a 403. It comes as an `error` too. */
  | { type: "auth.reject"; seq: number; data: CallError }
  /** Events that this viewer will not get, because they came too fast or it read too slowly. */
  | { type: "dropped"; count: number }
  /** Every second, also when idle, so it is the heartbeat. */
  | { type: "traffic"; data: Traffic };

/** What happened since the last such frame. Whatever was idle is left out. */
export interface Traffic {
  intervalMs: number;
  operations: Record<string, { calls: number; errors: number }>;
  /** Events by topic. A subscription's rate is that of its operation. */
  published: Record<string, number>;
  /** `inferred` means that the edge has no meter of its own, and shows the calls of its source. */
  edges: { from: NodeId; to: NodeId; calls: number; errors: number; inferred: boolean }[];
}
