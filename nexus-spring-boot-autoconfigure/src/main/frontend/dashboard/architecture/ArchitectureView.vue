<script setup lang="ts">
import { Network } from "@lucide/vue";
import { computed, reactive, watch } from "vue";
import type { Architecture } from "../api/types";
import { plural } from "../format/text";
import { catalog } from "../state/application";
import { feed } from "../state/feed";
import { go, parameter, place } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import SegmentedChoice from "../widgets/SegmentedChoice.vue";
import DiagramCanvas from "./DiagramCanvas.vue";
import DiagramSearch from "./DiagramSearch.vue";
import { provideHealth } from "./health";
import InspectorPanel from "./InspectorPanel.vue";
import { diagramOf, rowsOf, type Diagram } from "./model";
import { search } from "./search";
import VitalSigns from "./VitalSigns.vue";

/** With more rows than this, the whole no longer fits a screen at a size that can be read. */
const ROWS_THAT_FIT = 70;
const LEVELS = [
  { value: "modules", label: "Modules" },
  { value: "operations", label: "Operations" },
];

const architecture = feed<Architecture>("architecture", { everyMs: 5000 });
provideHealth(architecture);

// Only the peers' health changes from one poll to the next, which is no reason for a new layout.
const shape = computed(() => architecture.data && JSON.stringify({ ...architecture.data, peers: undefined }));
const diagram = computed<Diagram | undefined>(() =>
  shape.value && catalog.data ? diagramOf(JSON.parse(shape.value), catalog.data.operations) : undefined,
);
const cards = computed(() => diagram.value?.cards ?? []);

const summary = computed(() => {
  const totalOf = (kind: string) => architecture.data?.nodes.filter((node) => node.kind === kind).length ?? 0;
  return Object.entries({
    module: architecture.data?.modules.length ?? 0,
    operation: catalog.data?.operations.length ?? 0,
    ...Object.fromEntries(["topic", "resource", "cron", "worker"].map((kind) => [kind, totalOf(kind)])),
  })
    .filter(([, total]) => total)
    .map(([noun, total]) => plural(total, noun))
    .join(" · ");
});

const chosenLevel = parameter("level");
const level = computed({
  get: () =>
    chosenLevel.value ||
    (cards.value.reduce((sum, card) => sum + rowsOf(card), 0) > ROWS_THAT_FIT ? "modules" : "operations"),
  set: (value) => (chosenLevel.value = value),
});

/** The cards that the viewer has opened or closed against the level. */
const flipped = reactive(new Set<string>());
watch(level, () => flipped.clear());
const opened = computed(
  () => new Set(cards.value.map(({ id }) => id).filter((id) => flipped.has(id) !== (level.value === "operations"))),
);

const text = parameter("q");
const hits = computed(() => (text.value.trim() ? search(cards.value, text.value) : undefined));
const marked = computed(
  () => new Set([place.value.row, place.value.errors, ...(hits.value ?? []).map((hit) => hit.row)]),
);
const selected = computed(() => cards.value.find(({ id }) => id === place.value.node));

const deselect = () => go({ node: "", errors: "", row: "", ip: "", from: "", to: "" });
</script>

<template>
  <div class="view" @keydown.esc="deselect">
    <header class="row">
      <div class="heading">
        <h1>Architecture</h1>
        <p class="muted small">{{ summary }}</p>
      </div>
      <VitalSigns />
      <div class="row">
        <DiagramSearch v-model="text" :hits="hits" />
        <SegmentedChoice v-model="level" label="Level of detail" :options="LEVELS" />
      </div>
    </header>
    <FeedState v-if="!architecture.data" :of="architecture" what="the architecture" /><FeedState
      v-else-if="!diagram"
      :of="catalog"
      what="the operations"
    />
    <EmptyState v-else-if="cards.every((card) => card.kind === 'clients')" :icon="Network" title="Nothing to draw yet">
      Put <code>@AsRest</code> or <code>@AsQuery</code> on a method of a bean, and its module appears here.
    </EmptyState>
    <div v-else class="stage">
      <DiagramCanvas
        class="grow"
        :diagram="diagram"
        :opened="opened"
        :selected="selected?.id"
        :found="hits && new Set(hits.map((hit) => hit.card.id))"
        :marked="marked"
        @toggle="(id) => flipped.delete(id) || flipped.add(id)"
        @deselect="deselect"
      />
      <InspectorPanel
        v-if="selected || place.errors"
        :card="selected"
        :diagram="diagram"
        :errors="place.errors"
        :marked="marked"
        @close="deselect"
      />
    </div>
  </div>
</template>

<style scoped>
.view {
  display: flex;
  height: 100%;
  flex-direction: column;
}

header {
  flex-wrap: wrap;
  gap: 10px 28px;
  padding: 10px 20px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.heading {
  flex: 1 1 340px;
  line-height: 1.3;
}

h1 {
  font-size: 16px;
}

.stage {
  position: relative;
  display: flex;
  min-height: 0;
  flex: 1;
}
</style>
