// The JSON of the dashboard's routes, whose paths are relative to /__nexus/. Nothing is null: it is left out.
// Actions are POSTs with a JSON body or none, and answer 204 unless a type is given. See docs/dashboard-api.md.
import type { CallError } from "./activity";
import type { Definition, Endpoint, TypeRef } from "./schema";

export type * from "./activity";
export type * from "./schema";

/** ISO 8601, such as `2026-01-31T09:30:00.123Z`. */
export type Instant = string;

/** The body of every failure. */
export interface Problem {
  status: number;
  code: string;
  error: string;
  errors?: Record<string, string[]>;
}

/** GET config */
export interface Config {
  name: string;
  version?: string;
  /** Changes with each start of the application. */
  instance: string;
  startedAt: Instant;
  guard: "loopback" | "token" | "requires" | "external";
  /** With a `capacity` of 0 there are no traces and no recent errors. */
  trace: { capacity: number; slowMs: number };
  tester: Tester;
  /** The unit that this process is; missing in a monolith. */
  deployment?: string;
}

export interface Tester {
  /** A path on the page's origin, possibly empty, to put before `Endpoint.path`. */
  baseUrl: string;
  /** Whether calls pass the dashboard's guard: they then need `X-Nexus-Token`, and sockets `?ticket=`. */
  relayed: boolean;
  /** Begin the id in the tester's `traceparent` with these hex digits, and the trace is kept under any load. */
  traceIdPrefix: string;
  /** Where the application looks for a token; empty if it identifies nobody. */
  extractors: { strategy: "bearer" | "cookie" | "apikey" | "custom"; name?: string }[];
}

/** POST tickets. It opens one socket, within 30 seconds. */
export interface Ticket {
  ticket: string;
}

/** GET endpoints */
export interface Endpoints {
  modules: Module[];
  services: Service[];
  operations: Operation[];
  endpoints: Endpoint[];
  /** What each socket sends of its own accord. */
  sockets: { path: string; events: { type: string; payload?: TypeRef }[] }[];
  refs: Record<string, Definition>;
}

export interface Module {
  name: string;
  description?: string;
  /** The deployment unit that owns it. */
  unit?: string;
  /** Whether it runs in another process. */
  remote?: boolean;
}

export interface Service {
  name: string;
  module: string;
  description?: string;
}

/** A handler. Its arguments are on its endpoints; a subscriber and a computed field have none. */
export interface Operation {
  /** Such as `Pets.getPet`. */
  id: string;
  name: string;
  service: string;
  module: string;
  description?: string;
  /** Present, though possibly empty, if it is deprecated. */
  deprecation?: string;
  /** Each way to reach it: `GET /pets/{id}`, `query getPet`, `field owner`, `/chat chat.send`, `order.placed`. */
  exposures: { transport: string; label: string }[];
  authRequired: boolean;
  permissions: string[];
  /** The limit in force. */
  rateLimit?: Limit;
  /** Bean names, outermost first. */
  middleware: string[];
  blocking: boolean;
  /** Whether some transport gets its results one by one. */
  stream: boolean;
}

/** `clients`, or a kind and a name, as in `service:Pets`, `resource:dataSource` or `topic:order.placed`. */
export type NodeId = string;

/** GET architecture */
export interface Architecture {
  modules: Module[];
  nodes: GraphNode[];
  edges: GraphEdge[];
  peers?: Peer[];
}

export interface GraphNode {
  id: NodeId;
  kind: "clients" | "service" | "resource" | "topic" | "cron" | "worker";
  /** Its name in `endpoints`, `resources`, `topics`, `crons` or `workers`. */
  name: string;
  module?: string;
  description?: string;
}

/** It points the way that traffic flows: a `delivers` edge runs from a topic to a service. */
export interface GraphEdge {
  from: NodeId;
  to: NodeId;
  kind: "calls" | "uses" | "publishes" | "delivers";
}

export interface Peer {
  name: string;
  healthyReplicas: number;
  totalReplicas: number;
  lastError?: string;
}

/** GET resources. Poll it: the socket does not announce health. */
export interface Resources {
  resources: Resource[];
}

export interface Resource {
  name: string;
  kind: "DATABASE" | "CACHE" | "QUEUE" | "OTHER";
  description?: string;
  status: "UP" | "DOWN" | "UNKNOWN";
  details: Record<string, string>;
}

/** GET workers */
export interface Workers {
  workers: Worker[];
}

export interface Worker {
  name: string;
  module: string;
  description?: string;
  status: "RUNNING" | "RESTARTING" | "FINISHED" | "FAILED" | "STOPPED";
  since: Instant;
  restarts: number;
  lastError?: string;
  lastErrorAt?: Instant;
}

/** GET middlewares */
export interface Middlewares {
  middlewares: { name: string; type: string; operations: string[] }[];
}

/** GET crons. POST crons/{name}/trigger, /pause and /resume. A trigger does not wait, and is 409 during a run. */
export interface Crons {
  crons: Cron[];
}

export interface Cron {
  name: string;
  module: string;
  description?: string;
  schedule: string;
  zone: string;
  nextRun?: Instant;
  paused: boolean;
  running: boolean;
  /** The last 20 runs, newest first. */
  history: { startedAt: Instant; durationMs: number; manual: boolean; error?: string; traceId?: string }[];
}

export interface Limit {
  limit: number;
  periodMs: number;
  burst: number;
  per: "CALLER" | "IP" | "ALL";
}

/** GET ratelimits. A name is an operation's id, or `*` for the app-wide limit. */
export interface RateLimits {
  limits: { name: string; declared?: Limit; effective: Limit; overridden: boolean }[];
  /** Names that have no limit, and can be given one. */
  unlimited: string[];
}

/** POST ratelimits/override */
export interface OverrideLimit {
  name: string;
  limit: number;
  periodMs: number;
  burst?: number;
  per?: Limit["per"];
}

/** POST ratelimits/reset */
export interface ResetLimit {
  name: string;
}

/** GET auth */
export interface Auth {
  /** Missing if identities are not cached. */
  cacheTtlMs?: number;
  /** How many are cached; `identities` has at most 500 of them. */
  cached: number;
  /** `key` is a part of a hash: it names the entry and opens nothing. */
  identities: {
    key: string;
    id: string;
    roles: string[];
    scopes: string[];
    cachedUntil: Instant;
    expiresAt?: Instant;
  }[];
  /** The latest 100 calls that ended in 401 or 403, newest first. */
  rejections: CallError[];
}

/** POST auth/invalidate: one cached token, or all tokens and sockets of an identity, cached or not. */
export type Invalidate = { key: string } | { id: string } | { token: string };

/** GET topics */
export interface Topics {
  topics: Topic[];
}

/** Counts are since the start; rates come from `traffic` frames. */
export interface Topic {
  name: string;
  description?: string;
  published: number;
  publishFailures: number;
  unrouted: number;
  subscriptions: Subscription[];
}

export interface Subscription {
  name: string;
  operation: string;
  concurrency: number;
  handled: number;
  retried: number;
  deadLettered: number;
  /** Missing, with a `backlogError`, if the broker cannot be asked. */
  backlog?: { waiting: number; retrying: number; dead: number };
  backlogError?: string;
}

/** GET topics/{topic}/{subscription}?limit= (from 1 to 500; 50 by default), oldest first. */
export interface DeadLetters {
  deadLetters: DeadLetter[];
}

export interface DeadLetter {
  id: string;
  /** It need not be JSON, and is cut at 64,000 characters. */
  body: string;
  truncated: boolean;
  headers: Record<string, string>;
  reason: string;
  attempts: number;
  time?: Instant;
  traceId?: string;
}

/** POST topics/{topic}/{subscription}/replay and /discard. The answer is `Moved`. */
export type PickDeadLetters = { id: string } | { all: true };

export interface Moved {
  count: number;
}
