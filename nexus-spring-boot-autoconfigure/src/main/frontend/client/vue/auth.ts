import { computed, effectScope, shallowRef } from "vue";
import type { NexusClient, NexusError } from "../client.js";
import { latest } from "./latest.js";
import { useNexus } from "./nexus.js";
import { lifetime, readArgs, type ArgsSource } from "./scope.js";

type AuthState = ReturnType<typeof createState>;

const states = new WeakMap<NexusClient, AuthState>();

export function useAuth(): AuthState {
  const client = useNexus();
  // Detached, so that the state outlives the component that asked first.
  const state = states.get(client) ?? (effectScope(true).run(() => createState(client)) as AuthState);
  states.set(client, state);
  return state;
}

function createState(client: NexusClient) {
  const { auth } = client;
  const busy = shallowRef(0);
  let checking: Promise<void>;

  const { data, error, loading, refresh } = latest(lifetime(), async (signal) => {
    const manifest = await client.ready();
    const places = manifest.auth?.chain ?? [manifest.auth];
    const hasToken = !!auth.token();
    if (!manifest.endpoints.some(({ authFlow }) => authFlow === "me")) {
      return { user: null, signedIn: hasToken };
    }
    // Scripts cannot see a session cookie, so only the server can tell.
    if (hasToken || places.some((place) => place?.cookieName || place?.strategy === "custom")) {
      try {
        const user = (await auth.me(undefined, { signal })) ?? null;
        return { user, signedIn: user !== null };
      } catch (failure) {
        if (!["UNAUTHENTICATED", "NOT_FOUND"].includes((failure as NexusError).code)) {
          throw failure;
        }
      }
    }
    return undefined;
  });

  async function step<T>(action: () => Promise<T>): Promise<T> {
    busy.value++;
    error.value = null;
    try {
      return await action().finally(() => checking);
    } catch (failure) {
      error.value = failure;
      throw failure;
    } finally {
      busy.value--;
    }
  }

  auth.watch(() => {
    if (!auth.token()) {
      data.value = undefined;
    }
    checking = refresh();
  });
  checking = refresh();
  return {
    user: computed(() => data.value?.user ?? null),
    isAuthenticated: computed(() => data.value?.signedIn ?? false),
    loading: computed(() => loading.value || busy.value > 0),
    error,
    login: (args?: ArgsSource) => step(() => auth.login(readArgs(args))),
    logout: () => step(() => auth.logout()),
    refresh: () => refresh(),
  };
}
