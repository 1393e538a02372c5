<script setup lang="ts">
import { ArrowRight } from "@lucide/vue";
import { computed } from "vue";
import type { Endpoints, Operation } from "../api/types";
import ErrorList from "../errors/ErrorList.vue";
import { count, duration, rate, shortCount } from "../format/text";
import { toneOfErrors, transportLook } from "../format/tones";
import { statsOf, tally } from "../state/application";
import { parameter } from "../state/place";
import { callsOf, perSecond } from "../state/traffic";
import CallTester from "../tester/CallTester.vue";
import FigureRow from "../widgets/FigureRow.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import SegmentedChoice from "../widgets/SegmentedChoice.vue";
import OperationContract from "./OperationContract.vue";

const { operation, catalog } = defineProps<{ operation: Operation; catalog: Endpoints }>();

const pane = parameter("pane");
const endpoints = computed(() => catalog.endpoints.filter((one) => one.operation === operation.id));
const total = computed(() => tally([operation.id]));

const figures = computed(() => {
  const stats = statsOf.value.get(operation.id);
  return [
    { label: "Traffic", value: rate(perSecond(callsOf([operation.id]))) },
    { label: "Calls", value: count(total.value.calls) },
    { label: "Errors", value: count(total.value.errors), tone: toneOfErrors(total.value) },
    { label: "p50", value: duration(stats?.p50Ms) },
    { label: "p95", value: duration(stats?.p95Ms) },
    { label: "p99", value: duration(stats?.p99Ms) },
  ];
});

const panes = computed(() => [
  { value: "", label: "Details" },
  ...(endpoints.value.length ? [{ value: "tester", label: "Tester" }] : []),
  { value: "errors", label: total.value.errors ? `Errors · ${shortCount(total.value.errors)}` : "Errors" },
]);
</script>

<template>
  <article class="stack loose">
    <header class="stack">
      <div>
        <p class="muted small">
          <PlaceLink class="link" :to="{ tab: 'architecture', node: `module:${operation.module}`, row: operation.id }">
            {{ operation.module }}
          </PlaceLink>
          / {{ operation.service }}
        </p>
        <h2 class="headline wrap">{{ operation.name }}</h2>
        <p v-if="operation.description" class="muted wrap">{{ operation.description }}</p>
      </div>
      <ul class="row flowing">
        <li v-for="{ transport, label } in operation.exposures" :key="transport + label" class="chip exposure">
          <b class="toned" :data-tone="transportLook(transport).tone">{{ transportLook(transport).label }}</b>
          <code class="clip">{{ label }}</code>
        </li>
      </ul>
      <p v-if="operation.deprecation !== undefined" class="notice" data-tone="warn">
        <b>Deprecated.</b> {{ operation.deprecation }}
      </p>
    </header>
    <FigureRow :figures="figures" />
    <div class="row">
      <SegmentedChoice v-model="pane" label="Section" :options="panes" />
      <span class="grow" />
      <PlaceLink class="link" :to="{ tab: 'traces', op: operation.id }">Its traces <ArrowRight /></PlaceLink>
    </div>
    <ErrorList v-if="pane === 'errors'" :operation="operation.id" />
    <CallTester v-else-if="pane === 'tester' && endpoints.length" :endpoints="endpoints" :refs="catalog.refs" />
    <OperationContract v-else :operation="operation" :endpoint="endpoints[0]" :refs="catalog.refs" />
  </article>
</template>

<style scoped>
.exposure.chip {
  gap: 7px;
  padding: 2px 9px;
  background: var(--surface);
  color: var(--text);
}

.exposure b {
  font-size: 10px;
}
</style>
