import { computed, inject, provide, type InjectionKey } from "vue";
import type { Architecture, Crons, Resources, Topics, Workers } from "../api/types";
import { feed, type Feed } from "../state/feed";

const KEY: InjectionKey<Health> = Symbol("health");

export type Health = ReturnType<typeof gather>;

function byName<T extends { name: string }>(list: () => T[] | undefined) {
  const index = computed(() => new Map(list()?.map((one) => [one.name, one])));
  return (name: string | undefined) => (name === undefined ? undefined : index.value.get(name));
}

function gather(architecture: Feed<Architecture>) {
  const resources = feed<Resources>("resources", { everyMs: 3000 });
  const topics = feed<Topics>("topics", { everyMs: 5000 });
  const crons = feed<Crons>("crons", { everyMs: 5000 });
  const workers = feed<Workers>("workers", { everyMs: 5000 });
  return {
    resource: byName(() => resources.data?.resources),
    topic: byName(() => topics.data?.topics),
    cron: byName(() => crons.data?.crons),
    worker: byName(() => workers.data?.workers),
    peer: byName(() => architecture.data?.peers),
  };
}

/** Polls the state of all that the diagram shows, for the components below. */
export function provideHealth(architecture: Feed<Architecture>): void {
  provide(KEY, gather(architecture));
}

export function useHealth(): Health {
  return inject(KEY) as Health;
}
