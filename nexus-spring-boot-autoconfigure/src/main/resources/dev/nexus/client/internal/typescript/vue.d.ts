import type { Ref } from "vue";
import type {
  AuthNamespace,
  CallOptions,
  CrudResources,
  ExtractRestMethod,
  NexusClient,
  NexusError,
  NexusTypes,
  WSHandle,
  WSMessages,
  WSResults,
} from "./client.js";

/** Arguments of which each may be a ref. */
type WithRefs<Args> = { [Key in keyof Args]: Args[Key] | Readonly<Ref<Args[Key]>> };

/** Refuses unknown keys, which TypeScript itself allows in a ref and from a getter. */
type Checked<Given, Args> = Given & NoInfer<NexusTypes.Known<Given, Args, Blob | Readonly<Ref<unknown>>>>;

/** Arguments as a value, a ref or a getter. The symbol keeps a getter from passing as an object with a `name`. */
type Source<Given, Args> =
  | (WithRefs<Args> & { [Symbol.hasInstance]?: never })
  | Readonly<Ref<Checked<Given, Args>>>
  | (() => Checked<Given, Args>);

type Reactive<Given, Args, Options> = NexusTypes.Params<Args, Options, Source<Given, Args>>;

type Only<Given, Args> = {} extends Args ? [args?: Source<Given, Args>] : [args: Source<Given, Args>];

type Action<Name, Key> = NexusTypes.At<NexusTypes.At<CrudResources, Name>, Key>;

type Page<Name> = NexusTypes.Result<Action<Name, "list">>;

type Listable = {
  [Name in keyof CrudResources]: "list" extends keyof CrudResources[Name] ? Name : never;
}[keyof CrudResources];

/** The state of a call that is made again when its arguments change. */
export interface UseQuery<Data> {
  /** Undefined until the first answer. */
  data: Ref<Data | undefined>;
  error: Ref<NexusError | null>;
  loading: Readonly<Ref<boolean>>;
  refresh(): Promise<void>;
}

/** The state of a call that is made on demand. */
export interface UseMutation<Args, Data> {
  /** Makes the call, and rejects if it fails. */
  mutate<Given extends WithRefs<Args> = WithRefs<Args>>(...call: Only<Given, Args>): Promise<Data>;
  data: Ref<Data | undefined>;
  error: Ref<NexusError | null>;
  loading: Readonly<Ref<boolean>>;
}

/** One page of a resource, and those of `create`, `update` and `remove` that the resource has. */
export type UseCrud<Name extends keyof CrudResources> = {
  items: Readonly<Ref<NexusTypes.At<Page<Name>, "items">>>;
  total: Readonly<Ref<number>>;
  error: Ref<NexusError | null>;
  loading: Readonly<Ref<boolean>>;
  refresh(): Promise<void>;
} & Pick<
  {
    create<Given extends WithRefs<NexusTypes.Args<Action<Name, "create">>>>(
      args: Source<Given, NexusTypes.Args<Action<Name, "create">>>,
      options?: CallOptions,
    ): Promise<NexusTypes.Result<Action<Name, "create">>>;
    update<Given extends WithRefs<NexusTypes.WithoutId<Action<Name, "update">>>>(
      id: NexusTypes.Id<Action<Name, "update">>,
      patch: Source<Given, NexusTypes.WithoutId<Action<Name, "update">>>,
      options?: CallOptions,
    ): Promise<NexusTypes.Result<Action<Name, "update">>>;
    remove(id: NexusTypes.Id<Action<Name, "delete">>, options?: CallOptions): Promise<void>;
  },
  | Extract<"create" | "update", keyof CrudResources[Name]>
  | ("delete" extends keyof CrudResources[Name] ? "remove" : never)
>;

/** A socket, for as long as the component is mounted. */
export type UseWS<Path extends keyof WSMessages> = Pick<WSHandle<Path>, "on" | "join" | "leave"> & {
  connected: Readonly<Ref<boolean>>;
  /** Sends a message without waiting for an answer. */
  send<
    Type extends keyof WSMessages[Path] & string,
    Given extends WithRefs<WSMessages[Path][Type]> = WithRefs<WSMessages[Path][Type]>,
  >(
    type: Type,
    ...message: Only<Given, WSMessages[Path][Type]>
  ): void;
  /** Sends a message and resolves to its result. Unmounting aborts it. */
  call<
    Type extends keyof WSMessages[Path] & string,
    Given extends WithRefs<WSMessages[Path][Type]> = WithRefs<WSMessages[Path][Type]>,
  >(
    type: Type,
    ...call: Reactive<Given, WSMessages[Path][Type], Pick<CallOptions, "signal">>
  ): Promise<NexusTypes.At<WSResults[Path], Type>>;
};

/** Who is signed in. It has `login` if the application has that flow. */
export type UseAuth = {
  [Key in Extract<keyof AuthNamespace, "login">]: UseMutation<
    NexusTypes.Args<NexusTypes.Flow<Key>>,
    NexusTypes.Result<NexusTypes.Flow<Key>>
  >["mutate"];
} & {
  logout(): Promise<void>;
  /** What the application's `me` handler returns, or null if nobody is signed in. */
  user: Readonly<Ref<NexusTypes.Result<NexusTypes.Flow<"me">> | null>>;
  isAuthenticated: Readonly<Ref<boolean>>;
  loading: Readonly<Ref<boolean>>;
  error: Ref<NexusError | null>;
  refresh(): Promise<void>;
};

/** Returns the page's client. The first call makes it from `VITE_NEXUS_API` and `VITE_NEXUS_TOKEN`. */
export function useNexus(): NexusClient;

/** Replaces the page's client. */
export function setNexus(client: NexusClient): void;

/** Calls a route, and again whenever the arguments change. */
export function useQuery<
  Method extends ExtractRestMethod,
  Path extends NexusTypes.RestPath<Method>,
  Given extends WithRefs<NexusTypes.Args<NexusTypes.Rest<Method, Path>>> = WithRefs<
    NexusTypes.Args<NexusTypes.Rest<Method, Path>>
  >,
>(
  method: Method,
  path: Path,
  ...call: Reactive<Given, NexusTypes.Args<NexusTypes.Rest<Method, Path>>, CallOptions>
): UseQuery<NexusTypes.Result<NexusTypes.Rest<Method, Path>>>;

/** Calls a route when `mutate` is called. */
export function useMutation<Method extends ExtractRestMethod, Path extends NexusTypes.RestPath<Method>>(
  method: Method,
  path: Path,
  options?: CallOptions,
): UseMutation<NexusTypes.Args<NexusTypes.Rest<Method, Path>>, NexusTypes.Result<NexusTypes.Rest<Method, Path>>>;

/** Runs a GraphQL query, and again whenever the arguments change. */
export function useGqlQuery<
  Name extends NexusTypes.OpName<"query">,
  const Select extends NexusTypes.Select<NexusTypes.Op<Name, "query">> | undefined = undefined,
  Given extends WithRefs<NexusTypes.Args<NexusTypes.Op<Name, "query">>> = WithRefs<
    NexusTypes.Args<NexusTypes.Op<Name, "query">>
  >,
>(
  name: Name,
  ...call: Reactive<
    Given,
    NexusTypes.Args<NexusTypes.Op<Name, "query">>,
    CallOptions & NexusTypes.SelectOption<Select, NexusTypes.Op<Name, "query">>
  >
): UseQuery<NexusTypes.Selected<NexusTypes.Op<Name, "query">, Select>>;

/** Runs a GraphQL mutation when `mutate` is called. */
export function useGqlMutation<
  Name extends NexusTypes.OpName<"mutation">,
  const Select extends NexusTypes.Select<NexusTypes.Op<Name, "mutation">> | undefined = undefined,
>(
  name: Name,
  options?: CallOptions & NexusTypes.SelectOption<Select, NexusTypes.Op<Name, "mutation">>,
): UseMutation<
  NexusTypes.Args<NexusTypes.Op<Name, "mutation">>,
  NexusTypes.Selected<NexusTypes.Op<Name, "mutation">, Select>
>;

/** Keeps one page of a resource, and follows its live events if it has any. */
export function useCrud<
  Name extends Listable,
  Given extends WithRefs<NexusTypes.Args<Action<Name, "list">>> = WithRefs<NexusTypes.Args<Action<Name, "list">>>,
>(name: Name, listOptions?: Source<Given, NexusTypes.Args<Action<Name, "list">>>): UseCrud<Name>;

/** Uses a socket. Its listeners are removed on unmount. */
export function useWS<Path extends keyof WSMessages & string>(path: Path): UseWS<Path>;

/** Returns who is signed in. All components that use one client share this state. */
export function useAuth(): UseAuth;

export {};
