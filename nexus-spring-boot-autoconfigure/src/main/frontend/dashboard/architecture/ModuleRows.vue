<script setup lang="ts">
import { Timer } from "@lucide/vue";
import { computed } from "vue";
import type { GraphNode } from "../api/types";
import { tally } from "../state/application";
import type { Place } from "../state/place";
import { seconds } from "../state/traffic";
import ErrorCount from "../widgets/ErrorCount.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import TransportMarks from "../widgets/TransportMarks.vue";
import { useHealth } from "./health";
import { ICONS, stateOf } from "./looks";
import { isJob, type Card } from "./model";

const { card } = defineProps<{ card: Card; marked?: Set<string | undefined> }>();
const health = useHealth();

const busy = computed(() => new Set(seconds.value.slice(-2).flatMap((second) => Object.keys(second.operations))));

const firstJob = computed(() => card.members.find(({ node }) => isJob(node))?.node);

const placeOfJob = ({ kind, name }: GraphNode): Place => ({ tab: "crons", [kind]: name });
</script>

<template>
  <ul>
    <template v-for="{ node, operations } in card.members" :key="node.id">
      <li v-if="node === firstJob" class="service muted"><Timer />Jobs</li>
      <li v-if="isJob(node)" :class="{ marked: marked?.has(node.id) }">
        <component :is="ICONS[node.kind]" class="muted" />
        <PlaceLink class="grow clip" :to="placeOfJob(node)" :title="node.description">{{ node.name }}</PlaceLink>
        <span class="state toned" :data-tone="stateOf(node, health)?.tone">{{ stateOf(node, health)?.label }}</span>
      </li>
      <li v-else class="service muted" :class="{ marked: marked?.has(node.id) }" :title="node.description">
        <component :is="ICONS[node.kind]" /><span class="clip">{{ node.name }}</span>
      </li>
      <li v-for="operation in operations" :key="operation.id" :class="{ marked: marked?.has(operation.id) }">
        <i class="dot" :class="{ busy: busy.has(operation.id) }" />
        <PlaceLink
          class="grow clip"
          :class="{ deprecated: operation.deprecation !== undefined }"
          :to="{ tab: 'endpoints', op: operation.id }"
          :title="operation.exposures.map((one) => one.label).join('\n')"
        >
          {{ operation.name }}
        </PlaceLink>
        <ErrorCount :tally="tally([operation.id])" :of="operation.id" :to="{ node: card.id, errors: operation.id }" />
        <TransportMarks :of="operation.exposures" />
      </li>
    </template>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  height: var(--row, 26px);
  align-items: center;
  gap: 7px;
  padding: 0 8px;
  border-radius: 6px;
}

li:has(a:hover) {
  background: var(--raised);
}

li.marked {
  background: var(--accent-tint);
  box-shadow: inset 0 0 0 1px var(--accent);
}

a.grow {
  line-height: var(--row, 26px);
}

.lucide {
  width: 12px;
  height: 12px;
}

.service {
  font-size: 11.5px;
  font-weight: 600;
}

.service::after {
  flex: 1;
  border-top: 1px solid var(--line);
  content: "";
}

.dot {
  width: 6px;
  height: 6px;
  margin: 3px;
  background: var(--line-strong);
}

.dot.busy {
  background: var(--accent);
}

.deprecated {
  color: var(--muted);
  text-decoration: line-through;
}

.state {
  font-size: 11px;
  font-weight: 520;
}
</style>
