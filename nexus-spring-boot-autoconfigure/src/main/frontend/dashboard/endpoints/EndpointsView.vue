<script setup lang="ts">
import { Lock, Plug, SearchX } from "@lucide/vue";
import { computed, onMounted } from "vue";
import type { Operation } from "../api/types";
import { matches, plural } from "../format/text";
import { transportLook } from "../format/tones";
import { catalog, tally } from "../state/application";
import { parameter, place } from "../state/place";
import { vReveal } from "../state/reveal";
import EmptyState from "../widgets/EmptyState.vue";
import ErrorCount from "../widgets/ErrorCount.vue";
import FeedState from "../widgets/FeedState.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import SearchBox from "../widgets/SearchBox.vue";
import SegmentedChoice from "../widgets/SegmentedChoice.vue";
import TransportMarks from "../widgets/TransportMarks.vue";
import LatencyTable from "./LatencyTable.vue";
import OperationDetail from "./OperationDetail.vue";

// The limits in force may have been overridden.
onMounted(catalog.refresh);

const [text, transport] = [parameter("q"), parameter("transport")];
const all = computed(() => catalog.data?.operations ?? []);
const selected = computed(() => all.value.find(({ id }) => id === place.value.op));

const transports = computed(() => [
  { value: "", label: "All" },
  ...[...new Set(all.value.flatMap(({ exposures }) => exposures.map((one) => one.transport)))].map((value) => ({
    value,
    label: transportLook(value).label,
  })),
]);

function wanted({ id, module, description, exposures }: Operation) {
  return (
    (!transport.value || exposures.some((one) => one.transport === transport.value)) &&
    matches(text.value, id, module, description, ...exposures.map((one) => one.label))
  );
}

const shown = computed(() => all.value.filter(wanted));
const groups = computed(() =>
  [...new Set(shown.value.map((one) => one.module))]
    .sort()
    .map((module) => ({ module, operations: shown.value.filter((one) => one.module === module) })),
);

const labelOf = ({ exposures }: Operation) =>
  (exposures.find((one) => one.transport === transport.value) ?? exposures[0])?.label;
</script>

<template>
  <FeedState v-slot="{ data }" :of="catalog" what="the endpoints">
    <div class="split">
      <div class="master">
        <header class="stack">
          <h1 class="unseen">Endpoints</h1>
          <SearchBox v-model="text" label="Search operations and routes" />
          <div class="row flowing">
            <SegmentedChoice v-model="transport" label="Transport" :options="transports" />
            <span class="grow muted small number" role="status">{{ plural(shown.length, "operation") }}</span>
          </div>
        </header>
        <nav class="entries" aria-label="Operations">
          <section v-for="group in groups" :key="group.module">
            <h2 class="muted clip">{{ group.module }}</h2>
            <div
              v-for="one in group.operations"
              :key="one.id"
              v-reveal="one === selected"
              class="entry"
              :aria-current="one === selected || undefined"
            >
              <div class="row">
                <PlaceLink class="name strong clip" :to="{ op: one.id }">{{ one.name }}</PlaceLink>
                <Lock v-if="one.authRequired || one.permissions.length" class="muted" aria-label="Guarded" role="img" />
                <span v-if="one.deprecation !== undefined" class="chip" data-tone="warn">deprecated</span>
                <span class="grow" />
                <ErrorCount :tally="tally([one.id])" :of="one.id" :to="{ op: one.id, pane: 'errors' }" />
              </div>
              <div class="row">
                <code class="grow clip muted">{{ labelOf(one) }}</code>
                <TransportMarks :of="one.exposures" />
              </div>
            </div>
          </section>
        </nav>
      </div>
      <div class="detail">
        <OperationDetail v-if="selected" :key="selected.id" :operation="selected" :catalog="data" />
        <EmptyState v-else-if="place.op" :icon="SearchX" title="No such operation">
          The application has no operation {{ place.op }}.
        </EmptyState>
        <LatencyTable v-else-if="shown.length" :operations="shown" />
        <EmptyState v-else-if="all.length" :icon="SearchX" title="No operation matches" />
        <EmptyState v-else :icon="Plug" title="No operations yet">
          Put <code>@AsRest</code>, <code>@AsQuery</code> or <code>@AsWs</code> on a method of a bean.
        </EmptyState>
      </div>
    </div>
  </FeedState>
</template>

<style scoped>
h2 {
  padding: 12px 10px 4px;
  font-size: 11px;
  letter-spacing: 0.05em;
  text-transform: uppercase;
}

.entry {
  position: relative;
  padding-block: 6px;
}

.entry code {
  font-size: 11px;
}

.entry > .row > .lucide {
  width: 11px;
}

/* The whole entry is the link. */
.name::before {
  position: absolute;
  content: "";
  inset: 0;
}
</style>
