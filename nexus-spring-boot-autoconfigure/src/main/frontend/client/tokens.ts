export interface TokenStore {
  get(): string | null;
  set(token: string): void;
  clear(): void;
}

export function memoryTokenStore(): TokenStore {
  let held: string | null = null;
  return {
    get: () => held,
    set(token) {
      held = token;
    },
    clear() {
      held = null;
    },
  };
}

/** Falls back to memory where storage is missing, blocked or full. */
export function localStorageTokenStore(key = "nexus.token"): TokenStore {
  let fallback: TokenStore | undefined;
  const stored: TokenStore = {
    get: () => localStorage.getItem(key),
    set: (token) => localStorage.setItem(key, token),
    clear: () => localStorage.removeItem(key),
  };
  function use<T>(action: (store: TokenStore) => T): T {
    try {
      return action(fallback ?? stored);
    } catch {
      return action((fallback = memoryTokenStore()));
    }
  }
  return {
    get: () => use((store) => store.get()),
    set: (token) => use((store) => store.set(token)),
    clear: () => use((store) => store.clear()),
  };
}
