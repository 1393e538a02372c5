import type { ExtractRestMethod, NexusTypes } from "./inference.js";
import type { AuthFlows, CrudResources, NexusErrors, SseEndpoints, WSEvents, WSMessages, WSResults } from "./maps.js";

/** Holds the caller's token between calls. */
export interface TokenStore {
  get(): string | null;
  set(token: string): void;
  clear(): void;
}

/** Keeps the token until the page is left. This is the default. */
export function memoryTokenStore(): TokenStore;

/** Keeps the token in `localStorage`, by default as `nexus.token`. Every script of the origin can read it. */
export function localStorageTokenStore(key?: string): TokenStore;

/** The contents of `manifest.json`. */
export interface NexusManifest {
  version: string;
  basePath: string;
  /** True if it has only the auth flows, as the application is not public. */
  partial?: boolean;
  services: unknown[];
  endpoints: unknown[];
  ws: unknown[];
  crud: unknown[];
  auth?: unknown;
  refs: Record<string, unknown>;
}

/** What a `NexusClient` is made with. */
export interface NexusClientOptions {
  /** The server, as in `https://api.example.com`. By default it is the page's own. */
  origin?: string | undefined;
  /** Makes the HTTP requests. By default it is the global one. */
  fetch?: typeof fetch | undefined;
  /** For a runtime that has no global one, such as the `ws` package's class on Node 20. */
  WebSocket?: (new (url: string) => object) | undefined;
  /** Where the token is kept. By default it is in memory. */
  tokenStore?: TokenStore | undefined;
  /** Used in place of the manifest that is built in or served. */
  manifest?: NexusManifest | undefined;
  /** Where the server has `manifest.json`. */
  manifestPath?: string | undefined;
}

/** The last argument of a call. */
export interface CallOptions {
  headers?: Record<string, string> | undefined;
  /** Ends the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The server's codes, and from `NETWORK` on the client's own. */
export type NexusErrorCode =
  | "INVALID_INPUT"
  | "UNAUTHENTICATED"
  | "FORBIDDEN"
  | "NOT_FOUND"
  | "CONFLICT"
  | "TOO_LARGE"
  | "TOO_MANY_REQUESTS"
  | "INTERNAL"
  | "UNAVAILABLE"
  | "TIMEOUT"
  | "NETWORK"
  | "UNSAFE_INTEGER"
  | "MANIFEST_REQUIRED"
  | "UNKNOWN_ENDPOINT";

/** The failure of a call, on any transport. Comparing its `reason` gives `details` its type. */
export type NexusError =
  | NexusFailure<undefined, undefined>
  | { [Reason in keyof NexusErrors]: NexusFailure<Reason & string, NexusErrors[Reason]> }[keyof NexusErrors];

export const NexusError: {
  new (message: string, details?: Partial<Omit<NexusError, keyof Error>>): NexusFailure<undefined, undefined>;
  readonly prototype: NexusError;
};

/** One case of `NexusError`. */
export interface NexusFailure<Reason, Details> extends Error {
  /** The name of an error that the handler declares. */
  readonly reason: Reason;
  /** What that error says beyond its message. */
  readonly details: Details;
  /** The HTTP status, or 0 if there was no HTTP response. */
  readonly status: number;
  readonly code: NexusErrorCode;
  /** What is wrong with the arguments, by path. It may be empty. */
  readonly errors: Record<string, string[]>;
  /** Finds the failure in the server's log. */
  readonly traceId?: string | undefined;
  /** The seconds to wait before trying again. */
  readonly retryAfter?: number | undefined;
  /** What was called. */
  readonly endpoint: string;
  /** The server's answer. */
  readonly payload: unknown;
}

/** Signing in and out. `login` and `me` exist if the application has a handler for them. */
export type AuthNamespace = Pick<
  {
    /** Signs in, and stores the token of the result. */
    login(...call: NexusTypes.FlowParams<"login", CallOptions>): Promise<NexusTypes.Result<NexusTypes.Flow<"login">>>;
    /** Asks the server who the caller is. */
    me(...call: NexusTypes.FlowParams<"me", CallOptions>): Promise<NexusTypes.Result<NexusTypes.Flow<"me">>>;
  },
  Exclude<keyof AuthFlows, "logout">
> & {
  /** Signs out, and forgets the token. */
  logout(...call: NexusTypes.FlowParams<"logout", CallOptions>): Promise<void>;
  /** Returns the stored token, or null. */
  token(): string | null;
  /** Stores a token that was obtained elsewhere. */
  setToken(token: string): void;
  /** Forgets the token, without telling the server. */
  clearToken(): void;
};

/** The actions that a resource has. */
export type CrudHandle<Name extends keyof CrudResources, Actions = CrudResources[Name]> = {
  [Action in keyof Actions]: NexusTypes.At<
    {
      list: (
        ...call: NexusTypes.Params<NexusTypes.Args<Actions[Action]>, CallOptions>
      ) => Promise<NexusTypes.Result<Actions[Action]>>;
      get: (
        id: NexusTypes.Id<Actions[Action]>,
        options?: CallOptions,
      ) => Promise<NexusTypes.Present<NexusTypes.Result<Actions[Action]>>>;
      create: (
        args: NexusTypes.Args<Actions[Action]>,
        options?: CallOptions,
      ) => Promise<NexusTypes.Result<Actions[Action]>>;
      update: (
        id: NexusTypes.Id<Actions[Action]>,
        patch: NexusTypes.WithoutId<Actions[Action]>,
        options?: CallOptions,
      ) => Promise<NexusTypes.Result<Actions[Action]>>;
      delete: (id: NexusTypes.Id<Actions[Action]>, options?: CallOptions) => Promise<void>;
    },
    Action
  >;
};

/** A frame from the server. */
export interface WSEnvelope<Data = unknown, Type = string> {
  type: Type;
  data: Data;
  /** In Unix seconds. */
  timestamp: number;
  id?: number | string;
}

/** One socket. It connects on first use and again after a break. Each `on` returns a function that undoes it. */
export interface WSHandle<Path extends keyof WSMessages> {
  readonly connected: boolean;
  on(type: "@open", listener: () => void): () => void;
  on(type: "@close", listener: (event: { code: number; reason: string }) => void): () => void;
  on(type: "@error", listener: (error: NexusError) => void): () => void;
  on(type: "*", listener: (data: unknown, envelope: WSEnvelope) => void): () => void;
  on<Type extends keyof WSEvents[Path] & string>(
    type: Type,
    listener: (data: WSEvents[Path][Type], envelope: WSEnvelope<WSEvents[Path][Type], Type>) => void,
  ): () => void;
  /** Sends a message without waiting for an answer. */
  send<Type extends keyof WSMessages[Path] & string>(
    type: Type,
    ...message: {} extends WSMessages[Path][Type] ? [args?: WSMessages[Path][Type]] : [args: WSMessages[Path][Type]]
  ): void;
  /** Sends a message and resolves to its result, or to all the items of a stream. */
  call<Type extends keyof WSMessages[Path] & string>(
    type: Type,
    ...call: NexusTypes.Params<WSMessages[Path][Type], Pick<CallOptions, "signal">>
  ): Promise<NexusTypes.At<WSResults[Path], Type>>;
  /** Joins a room, and joins it again after each reconnect. */
  join(room: string): Promise<void>;
  leave(room: string): Promise<void>;
  connect(): Promise<void>;
  close(): void;
}

/** Calls the application's handlers. Values have their JSON form on every transport. */
export class NexusClient {
  constructor(options?: NexusClientOptions);
  readonly auth: AuthNamespace;
  /** Resolves once the manifest is known. Calls wait for that by themselves. */
  ready(): Promise<NexusManifest>;
  /** Loads the manifest again. */
  reload(): Promise<NexusManifest>;
  /** Calls a route. The path's variables are taken from the arguments. */
  rest<Method extends ExtractRestMethod, Path extends NexusTypes.RestPath<Method>>(
    method: Method,
    path: Path,
    ...call: NexusTypes.Params<NexusTypes.Args<NexusTypes.Rest<Method, Path>>, CallOptions>
  ): Promise<NexusTypes.Result<NexusTypes.Rest<Method, Path>>>;
  /** Reads an event stream, until it ends or the loop is left. */
  sse<Path extends keyof SseEndpoints & string>(
    path: Path,
    ...call: NexusTypes.Params<NexusTypes.Args<SseEndpoints[Path]>, CallOptions>
  ): AsyncIterable<NexusTypes.Result<SseEndpoints[Path]>>;
  /** Runs a GraphQL query. Without `select` it asks for every property, down to three levels of objects. */
  query<
    Name extends NexusTypes.OpName<"query">,
    const Select extends NexusTypes.Select<NexusTypes.Op<Name, "query">> | undefined = undefined,
  >(
    name: Name,
    ...call: NexusTypes.Params<
      NexusTypes.Args<NexusTypes.Op<Name, "query">>,
      CallOptions & NexusTypes.SelectOption<Select, NexusTypes.Op<Name, "query">>
    >
  ): Promise<NexusTypes.Selected<NexusTypes.Op<Name, "query">, Select>>;
  /** Runs a GraphQL mutation. */
  mutate<
    Name extends NexusTypes.OpName<"mutation">,
    const Select extends NexusTypes.Select<NexusTypes.Op<Name, "mutation">> | undefined = undefined,
  >(
    name: Name,
    ...call: NexusTypes.Params<
      NexusTypes.Args<NexusTypes.Op<Name, "mutation">>,
      CallOptions & NexusTypes.SelectOption<Select, NexusTypes.Op<Name, "mutation">>
    >
  ): Promise<NexusTypes.Selected<NexusTypes.Op<Name, "mutation">, Select>>;
  /** Reads a GraphQL subscription, until it ends or the loop is left. */
  subscribe<
    Name extends NexusTypes.OpName<"subscription">,
    const Select extends NexusTypes.Select<NexusTypes.Op<Name, "subscription">> | undefined = undefined,
  >(
    name: Name,
    ...call: NexusTypes.Params<
      NexusTypes.Args<NexusTypes.Op<Name, "subscription">>,
      CallOptions & NexusTypes.SelectOption<Select, NexusTypes.Op<Name, "subscription">>
    >
  ): AsyncIterable<NexusTypes.Selected<NexusTypes.Op<Name, "subscription">, Select>>;
  /** Returns the actions of a resource, by a name such as `blog-posts`. */
  crud<Name extends keyof CrudResources>(name: Name): CrudHandle<Name>;
  /** Returns the one handle of a socket. */
  ws<Path extends keyof WSMessages & string>(path: Path): WSHandle<Path>;
}

export default NexusClient;
