import { computed, watch } from "vue";
import type { CallOptions } from "../http.js";
import type { Args, Resource } from "../manifest.js";
import { latest } from "./latest.js";
import { useNexus } from "./nexus.js";
import { lifetime, onAbort, readArgs, type ArgsSource } from "./scope.js";
import { borrow } from "./socket.js";

interface Page {
  items: Args[];
  total: number;
}

/** For each id, the entity as it is after a change, or null if it was deleted. */
type Changes = Map<string, Args | null>;

/** Beyond this many changes during one request, the next request brings the rest. */
const MAX_CHANGES = 1000;

/**
 * Only the server knows which entities belong on a sorted page. So a change is applied to the items in view at once,
 * and the page is read again if its members or their order may have changed. Nothing is ever inserted, or twice.
 */
export function useCrud(name: string, listOptions?: ArgsSource) {
  const client = useNexus();
  const crud = client.crud(name);
  const life = lifetime();
  let resource: Resource | undefined;
  let duringRequest: Changes | undefined;
  let catchingUp: Promise<void> | undefined;
  let behind = false;

  const { data, error, loading, refresh } = latest(life, async (signal) => {
    const changes: Changes = (duringRequest = new Map());
    try {
      await listen();
      return applied((await crud.list(readArgs(listOptions), { signal })) as Page, changes);
    } finally {
      if (duringRequest === changes) {
        duringRequest = undefined;
      }
    }
  });

  async function listen(): Promise<void> {
    const found = (await client.ready()).crud.find((one) => one.name === name);
    if (!resource && (resource = found)?.live && !life.aborted) {
      const { on } = borrow(client.ws(resource.path), life);
      on(`${name}.created`, catchUp);
      on(`${name}.updated`, updated);
      on(`${name}.deleted`, ({ id }: Args) => deleted(id));
      // Also the first time: the page may have been read before the socket listened.
      on("@open", catchUp);
    }
  }

  function idOf(entity: Args): string {
    return String(entity[resource?.id ?? "id"]);
  }

  function applied(page: Page, changes: Changes): Page {
    const items = page.items
      .map((item) => (changes.has(idOf(item)) ? changes.get(idOf(item)) : item))
      .filter((item) => item != null);
    return { items, total: page.total - (page.items.length - items.length) };
  }

  function change(id: string, entity: Args | null): void {
    if (duringRequest && duringRequest.size >= MAX_CHANGES) {
      void catchUp();
    } else {
      duringRequest?.set(id, entity);
    }
    if (data.value && !life.aborted) {
      data.value = applied(data.value, new Map([[id, entity]]));
    }
  }

  async function updated(entity: Args): Promise<void> {
    change(idOf(entity), entity);
    if (readArgs(listOptions)?.sort) {
      await catchUp();
    }
  }

  function deleted(id: unknown): Promise<void> {
    change(String(id), null);
    return catchUp();
  }

  /** Reads the page again. A burst of changes costs the request under way and one more. */
  function catchUp(): Promise<void> {
    behind = true;
    return (catchingUp ??= (async () => {
      while (behind) {
        behind = false;
        await refresh(true);
      }
      catchingUp = undefined;
    })());
  }

  /** Waits for one read that started after a write. `catchUp` would not end while others keep writing. */
  async function settled<T>(result: T): Promise<T> {
    await refresh(true);
    return result;
  }

  watch(
    () => readArgs(listOptions),
    () => void refresh(),
    { deep: true, immediate: true },
  );
  onAbort(
    life,
    client.auth.watch(() => {
      data.value = undefined;
      void refresh();
    }),
  );
  return {
    items: computed(() => data.value?.items ?? []),
    total: computed(() => data.value?.total ?? 0),
    error,
    loading,
    refresh: () => refresh(),
    create: async (args: ArgsSource, options?: CallOptions) =>
      settled(await crud.create(readArgs(args) ?? {}, options)),
    update: async (id: unknown, patch: ArgsSource, options?: CallOptions) =>
      settled(await crud.update(id, readArgs(patch) ?? {}, options)),
    remove: async (id: unknown, options?: CallOptions) => settled(await crud.delete(id, options)),
  };
}
