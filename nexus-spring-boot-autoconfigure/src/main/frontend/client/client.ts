import { createAuth, type Auth } from "./auth.js";
import { createCrud, type Crud } from "./crud.js";
import { execute, findField, subscribe, type FieldOptions } from "./graphql.js";
import type { CallOptions } from "./http.js";
import type { Args, Manifest } from "./manifest.js";
import { rest, sse } from "./rest.js";
import { Session, type ClientOptions } from "./session.js";
import { SocketHandle } from "./socket.js";

export { NexusError } from "./error.js";
export { localStorageTokenStore, memoryTokenStore } from "./tokens.js";

/** The untyped core. The generated `client.d.ts` is its typed face. */
export class NexusClient {
  readonly auth: Auth;
  // Not #private: those fail when Vue wraps a client in a reactive proxy.
  private readonly session: Session;
  private readonly sockets = new Map<string, SocketHandle>();

  constructor(options: ClientOptions = {}) {
    this.session = new Session(options);
    this.auth = createAuth(this.session);
  }

  ready(): Promise<Manifest> {
    return this.session.ready();
  }

  reload(): Promise<Manifest> {
    return this.session.reload();
  }

  rest(method: string, path: string, args?: Args, options?: CallOptions): Promise<unknown> {
    return rest(this.session, method.toUpperCase(), path, args, options);
  }

  sse(path: string, args?: Args, options?: CallOptions): AsyncGenerator<unknown> {
    return sse(this.session, path, args, options);
  }

  async query(name: string, args?: Args, options?: FieldOptions): Promise<unknown> {
    return execute(this.session, await findField(this.session, "query", name, options), args, options);
  }

  async mutate(name: string, args?: Args, options?: FieldOptions): Promise<unknown> {
    return execute(this.session, await findField(this.session, "mutation", name, options), args, options);
  }

  subscribe(name: string, args?: Args, options?: FieldOptions): AsyncGenerator<unknown> {
    return subscribe(this.session, name, args, options);
  }

  crud(name: string): Crud {
    return createCrud(this.session, name);
  }

  ws(path: string): SocketHandle {
    const handle = this.sockets.get(path) ?? new SocketHandle(this.session, path);
    this.sockets.set(path, handle);
    return handle;
  }
}

export default NexusClient;
