<script setup lang="ts">
import { ArrowDown } from "@lucide/vue";
import { computed } from "vue";
import type { Operation } from "../api/types";
import { count, duration } from "../format/text";
import { statsOf, tally } from "../state/application";
import { parameter } from "../state/place";
import { callsOf, series } from "../state/traffic";
import ErrorCount from "../widgets/ErrorCount.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import SparkLine from "../widgets/SparkLine.vue";
import TitledSection from "../widgets/TitledSection.vue";

const SHOWN = 25;
const COLUMNS = [
  { key: "calls", label: "Calls" },
  { key: "errors", label: "Errors" },
  { key: "p50Ms", label: "p50" },
  { key: "p95Ms", label: "p95" },
  { key: "p99Ms", label: "p99" },
] as const;

const { operations } = defineProps<{ operations: Operation[] }>();

const sort = parameter("sort");
const column = computed(() => COLUMNS.find(({ key }) => key === sort.value) ?? COLUMNS[0]);
const rows = computed(() =>
  operations
    .map(({ id }) => ({ id, stats: statsOf.value.get(id) }))
    .sort((a, b) => (b.stats?.[column.value.key] ?? -1) - (a.stats?.[column.value.key] ?? -1))
    .slice(0, SHOWN),
);
</script>

<template>
  <TitledSection
    title="Traffic and latency"
    :hint="`${operations.length > SHOWN ? `The top ${SHOWN} of ${operations.length}. ` : ''}Choose an operation to read its contract or to call it.`"
  >
    <div class="card">
      <table>
        <thead>
          <tr>
            <th>Operation</th>
            <th>Last minute</th>
            <th
              v-for="one in COLUMNS"
              :key="one.key"
              class="number"
              :aria-sort="one === column ? 'descending' : 'none'"
            >
              <button @click="sort = one.key"><ArrowDown v-if="one === column" />{{ one.label }}</button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ id, stats } in rows" :key="id">
            <th scope="row">
              <PlaceLink class="strong wrap" :to="{ op: id }">{{ id }}</PlaceLink>
            </th>
            <td><SparkLine :values="stats?.calls ? series(callsOf([id])) : []" /></td>
            <td class="number">{{ count(stats?.calls ?? 0) }}</td>
            <td class="number">
              <ErrorCount v-if="stats?.errors" :tally="tally([id])" :of="id" :to="{ op: id, pane: 'errors' }" />
              <span v-else class="muted">0</span>
            </td>
            <td v-for="key in ['p50Ms', 'p95Ms', 'p99Ms'] as const" :key="key" class="number">
              {{ duration(stats?.[key]) }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </TitledSection>
</template>

<style scoped>
tbody :is(th, td) {
  padding-block: 6px;
}

td svg {
  display: block;
}

button {
  display: inline-flex;
  align-items: center;
  gap: 3px;
  vertical-align: bottom;
}

button .lucide {
  width: 12px;
}

a.strong:hover {
  color: var(--accent);
}
</style>
