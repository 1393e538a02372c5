import { failure, type NexusError } from "./error.js";
import type { CallOptions } from "./http.js";
import { own, type Args } from "./manifest.js";
import { choose, invoke } from "./operation.js";
import type { Session } from "./session.js";

export type Auth = ReturnType<typeof createAuth>;

export function createAuth(session: Session) {
  async function flow(name: string, args?: Args, options?: CallOptions): Promise<unknown> {
    const endpoint = choose(await session.ready(options?.signal), (one) => one.authFlow === name);
    if (!endpoint) {
      throw failure("UNKNOWN_ENDPOINT", `auth.${name}`, `no handler has @AuthRoute(${name.toUpperCase()})`);
    }
    return invoke(session, endpoint, args, options);
  }

  return {
    async login(args?: Args, options?: CallOptions): Promise<unknown> {
      session.granted = undefined;
      const result = await flow("login", args, options);
      const candidates = [result, ...["token", "accessToken", "access_token"].map((key) => own(result, key))];
      session.setToken(candidates.find((candidate) => typeof candidate === "string") ?? session.granted ?? null);
      return result;
    },
    async logout(args?: Args, options?: CallOptions): Promise<void> {
      const token = session.tokens.get();
      try {
        await flow("logout", args, options);
      } catch (error) {
        // In both cases the server has no session to end.
        if (!["UNAUTHENTICATED", "UNKNOWN_ENDPOINT"].includes((error as NexusError).code)) {
          throw error;
        }
      } finally {
        // A login that finished meanwhile keeps its token.
        if (session.tokens.get() === token) {
          session.setToken(null);
        }
      }
    },
    me: (args?: Args, options?: CallOptions) => flow("me", args, options),
    token: () => session.tokens.get(),
    setToken: (token: string) => session.setToken(token),
    clearToken: () => session.setToken(null),
    /** For vue.js: calls the watcher when the caller may have changed, until the returned function is called. */
    watch(watcher: () => void): () => void {
      session.watchers.add(watcher);
      return () => session.watchers.delete(watcher);
    },
  };
}
