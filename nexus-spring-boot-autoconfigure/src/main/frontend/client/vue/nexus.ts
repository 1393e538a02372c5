import { localStorageTokenStore, NexusClient } from "../client.js";

let shared: NexusClient | undefined;

export function useNexus(): NexusClient {
  if (!shared) {
    const { origin, key } = settings();
    shared = new NexusClient({
      origin: origin || undefined,
      tokenStore: key ? localStorageTokenStore(key) : undefined,
    });
  }
  return shared;
}

export function setNexus(client: NexusClient): void {
  shared = client;
}

function settings(): { origin?: string; key?: string } {
  try {
    // Spelled out in full, which is the form that bundlers replace.
    return { origin: import.meta.env.VITE_NEXUS_API, key: import.meta.env.VITE_NEXUS_TOKEN };
  } catch {
    return {};
  }
}
