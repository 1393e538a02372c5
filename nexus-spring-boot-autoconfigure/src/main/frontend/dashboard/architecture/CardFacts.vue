<script setup lang="ts">
import { computed } from "vue";
import { count } from "../format/text";
import { catalog } from "../state/application";
import FactList from "../widgets/FactList.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import { useHealth } from "./health";
import { lookOf } from "./looks";
import type { Card, Diagram } from "./model";
import ModuleRows from "./ModuleRows.vue";

const { card, diagram } = defineProps<{ card: Card; diagram: Diagram; marked: Set<string | undefined> }>();
const health = useHealth();

const peer = computed(() => (card.module?.remote ? health.peer(card.module.unit) : undefined));

const facts = computed((): Record<string, string> => {
  const topic = card.kind === "topic" && health.topic(card.name);
  if (topic) {
    return { published: count(topic.published), subscriptions: count(topic.subscriptions.length) };
  }
  if (card.kind === "clients") {
    const transports = catalog.data?.endpoints.map((one) => one.transport) ?? [];
    const totalOf = (transport: string) => count(transports.filter((one) => one === transport).length);
    return Object.fromEntries([...new Set(transports)].map((one) => [`${one} endpoints`, totalOf(one)]));
  }
  return (card.kind === "resource" && health.resource(card.name)?.details) || {};
});

const sides = computed(() =>
  (["from", "to"] as const)
    .map((far) => ({
      title: far === "from" ? "Incoming" : "Outgoing",
      links: diagram.connections
        .filter((one) => one[far === "from" ? "to" : "from"] === card.id)
        .flatMap((one) => diagram.cards.filter(({ id }) => id === one[far]).map((other) => ({ other, ...one }))),
    }))
    .filter(({ links }) => links.length),
);

const nameOf = (node: string) => node.slice(node.indexOf(":") + 1);
</script>

<template>
  <p v-if="card.description" class="wrap">{{ card.description }}</p>
  <p v-if="peer?.lastError" class="notice" data-tone="warn">{{ peer.lastError }}</p>
  <FactList :facts="facts" />
  <PlaceLink v-if="card.kind === 'topic'" class="button" :to="{ tab: 'topics', topic: card.name }">
    Subscriptions and dead letters
  </PlaceLink>
  <ModuleRows v-if="card.members.length" class="bleeding" :card="card" :marked="marked" />
  <section v-for="side in sides" :key="side.title">
    <h3>{{ side.title }}</h3>
    <PlaceLink
      v-for="{ other, edges } in side.links"
      :key="other.id"
      class="entry bleeding"
      :to="{ node: other.id, row: '' }"
    >
      <span class="row strong" :data-tone="lookOf(other, health).tone">
        <component :is="lookOf(other, health).icon" class="toned" />{{ other.name }}
      </span>
      <span v-for="edge in edges" :key="edge.from + edge.to" class="edge muted small clip">
        {{ nameOf(edge.from) }} → {{ nameOf(edge.to) }}
      </span>
    </PlaceLink>
  </section>
</template>

<style scoped>
.bleeding {
  margin: 0 -8px;
}

.entry {
  padding: 5px 8px;
}

h3 {
  margin-bottom: 4px;
}

.edge {
  display: block;
  padding-left: 23px;
}
</style>
