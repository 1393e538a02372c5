import { failure } from "./error.js";
import { readJson, request } from "./http.js";
import type { Manifest } from "./manifest.js";
import { memoryTokenStore, type TokenStore } from "./tokens.js";

// The build turns each into a string literal, which Java replaces. Use each only once.
declare const __NEXUS_MANIFEST__: string;
declare const __NEXUS_MANIFEST_PATH__: string;

export interface ClientOptions {
  origin?: string;
  fetch?: typeof fetch;
  WebSocket?: typeof WebSocket;
  tokenStore?: TokenStore;
  manifest?: Manifest;
  manifestPath?: string;
}

/** What a client's transports share: where the server is, what it offers, and who is calling. */
export class Session {
  readonly origin: string;
  readonly tokens: TokenStore;
  /** Told when the caller may have changed, which with cookies needs no new token. */
  readonly watchers = new Set<() => void>();
  manifest: Manifest | undefined;
  /** The session cookie that the server set last, for a login whose result has no token. */
  granted: string | undefined;
  private loading: Promise<Manifest> | undefined;

  constructor(readonly options: ClientOptions) {
    this.origin = (options.origin ?? globalThis.location?.origin ?? "").replace(/\/+$/, "");
    this.tokens = options.tokenStore ?? memoryTokenStore();
    this.manifest = options.manifest ?? (JSON.parse(__NEXUS_MANIFEST__ || "null") as Manifest | null) ?? undefined;
  }

  /** Waits for the manifest. The signal ends this wait only, since other calls share the request. */
  async ready(signal?: AbortSignal): Promise<Manifest> {
    signal?.throwIfAborted();
    return (
      this.manifest ??
      new Promise((resolve, reject) => {
        const abort = () => reject(signal?.reason);
        signal?.addEventListener("abort", abort);
        this.reload()
          .then(resolve, reject)
          .finally(() => signal?.removeEventListener("abort", abort));
      })
    );
  }

  reload(): Promise<Manifest> {
    return (this.loading ??= this.load().finally(() => (this.loading = undefined)));
  }

  setToken(token: string | null): void {
    if (token) {
      this.tokens.set(token);
    } else {
      this.tokens.clear();
    }
    [...this.watchers].forEach((watcher) => watcher());
  }

  private async load(): Promise<Manifest> {
    const path = this.options.manifestPath ?? __NEXUS_MANIFEST_PATH__;
    const call = { endpoint: `GET ${path}`, method: "GET", url: /^https?:/.test(path) ? path : this.origin + path };
    const loaded = (await readJson(call, await request(this, call))) as Manifest | undefined;
    if (loaded?.version !== "client.v1") {
      throw failure("MANIFEST_REQUIRED", call.endpoint, "not a client.v1 manifest");
    }
    // A private application serves less than a dumped client already knows.
    return (this.manifest = loaded.partial && this.manifest && !this.manifest.partial ? this.manifest : loaded);
  }
}
