<script setup lang="ts">
import { Maximize, Minus, Plus } from "@lucide/vue";
import { VueFlow, type Edge, type Node } from "@vue-flow/core";
import "@vue-flow/core/dist/style.css";
import { computed, ref, shallowRef, watch } from "vue";
import { messageOf } from "../api/http";
import { seconds } from "../state/traffic";
import { useCamera, ZOOM } from "./camera";
import DiagramCard from "./DiagramCard.vue";
import DiagramLegend from "./DiagramLegend.vue";
import { useHealth } from "./health";
import { layOut, type Layout } from "./layout";
import { lookOf } from "./looks";
import { boxOf, commonplace, neighbourhood, type Card, type Connection, type Diagram } from "./model";
import { pulsesOf } from "./pulses";
import WireLine from "./WireLine.vue";

const { diagram, opened, selected, found } = defineProps<{
  diagram: Diagram;
  opened: Set<string>;
  selected: string | undefined;
  /** The cards that a search has found, while there is one. */
  found: Set<string> | undefined;
  marked: Set<string | undefined>;
}>();
const emit = defineEmits<{ toggle: [id: string]; deselect: [] }>();

const health = useHealth();
const camera = useCamera();
const hovered = ref<string>();
const failure = ref<string>();
/** What was laid out, which lags behind the props while the worker runs. */
const drawn = shallowRef<{ layout: Layout; diagram: Diagram; opened: Set<string> }>();
let toggled: string | undefined;
let steered = false;

watch(
  () => [diagram, [...opened].join()],
  async (_, __, onCleanup) => {
    const given = { diagram, opened };
    let current = true;
    onCleanup(() => (current = false));
    try {
      const boxes = diagram.cards.map((card) => boxOf(card, opened.has(card.id)));
      const layout = await layOut(boxes, diagram.connections);
      if (current) {
        const alike = layout.whole.width === drawn.value?.layout.whole.width;
        steered = toggled !== undefined || (steered && alike);
        drawn.value = { ...given, layout };
        failure.value = undefined;
      }
    } catch (error) {
      failure.value = messageOf(error);
    }
  },
  { immediate: true },
);

const nodes = computed<Node<Card>[]>(() =>
  (drawn.value?.diagram.cards ?? []).map((card) => {
    const { x = 0, y = 0, width, height } = drawn.value?.layout.areas.get(card.id) ?? {};
    return { id: card.id, type: "card", position: { x, y }, width, height, data: card };
  }),
);

const edges = computed<Edge<Connection>[]>(() =>
  (drawn.value?.diagram.connections ?? []).map((one) => ({
    id: one.id,
    type: "wire",
    source: one.from,
    target: one.to,
    data: one,
  })),
);

const pulses = computed(() => pulsesOf(diagram, seconds.value.slice(-3)));
const broken = computed(() => new Set(diagram.cards.filter((card) => lookOf(card, health).alarm).map(({ id }) => id)));
const bright = computed(() => found ?? (selected ? neighbourhood(diagram, selected) : undefined));

const quiet = computed(() => commonplace(diagram));
const far = computed(() => camera.viewport.value.zoom < ZOOM.far);

function emphasisOf({ id: wire, from, to }: Connection) {
  const touched = [hovered.value, selected].some((id) => id === from || id === to);
  const faint = bright.value || hovered.value || (quiet.value.has(wire) && !broken.value.has(to));
  return touched ? "lit" : faint ? "dim" : undefined;
}

function fit(smooth: boolean) {
  steered = false;
  if (drawn.value) {
    camera.fit(drawn.value.layout.whole, smooth);
  }
}

function reveal(id: string | undefined) {
  const area = id === undefined ? undefined : drawn.value?.layout.areas.get(id);
  if (area) {
    camera.reveal(area);
  }
}

// The whole stays in view through resizes, until the viewer moves it.
watch(
  [drawn, () => selected, () => camera.dimensions.value.width, () => camera.dimensions.value.height],
  () => {
    if (!steered) {
      fit(false);
    }
    reveal(toggled ?? selected);
    toggled = undefined;
  },
  { flush: "post" },
);

function toggle(id: string) {
  toggled = id;
  emit("toggle", id);
}

function follow(event: FocusEvent, id: string) {
  if ((event.target as Element).matches(":focus-visible")) {
    reveal(id);
  }
}

function zoom(closer: boolean) {
  steered = true;
  camera.zoom(closer);
}
</script>

<template>
  <div
    class="canvas"
    role="region"
    tabindex="0"
    aria-label="Diagram. The arrow keys move it; plus and minus zoom."
    :aria-busy="!drawn"
    @keydown="steered = camera.steer($event) || steered"
  >
    <VueFlow
      :nodes="nodes"
      :edges="edges"
      :min-zoom="ZOOM.least"
      :max-zoom="ZOOM.most"
      :nodes-draggable="false"
      :nodes-connectable="false"
      :nodes-focusable="false"
      :edges-focusable="false"
      :elements-selectable="false"
      :zoom-on-double-click="false"
      :delete-key-code="null"
      :pan-activation-key-code="null"
      disable-keyboard-a11y
      @pane-click="emit('deselect')"
      @move-end="steered = true"
    >
      <template #node-card="{ id, data }">
        <DiagramCard
          :class="{ far, dim: bright && !bright.has(id) }"
          :card="data"
          :open="drawn?.opened.has(id) ?? false"
          :selected="id === selected"
          :marked="marked"
          @toggle="toggle(id)"
          @pointerenter="hovered = id"
          @pointerleave="hovered = undefined"
          @focusin="follow($event, id)"
        />
      </template>
      <template #edge-wire="{ id, data }">
        <WireLine
          v-if="drawn?.layout.routes.has(id)"
          :points="drawn.layout.routes.get(id) ?? []"
          :events="data.events"
          :broken="broken.has(data.to)"
          :emphasis="emphasisOf(data)"
          :pulses="pulses.get(id)"
        />
      </template>
    </VueFlow>
    <p v-if="failure" class="over notice" data-tone="bad" role="alert">Could not lay out the diagram: {{ failure }}</p>
    <p v-else-if="!drawn" class="over muted" role="status">Laying out the diagram…</p>
    <div class="corner row">
      <div class="card row zoom">
        <button class="button quiet square" aria-label="Zoom out" @click="zoom(false)"><Minus /></button>
        <button class="button quiet square" aria-label="Zoom in" @click="zoom(true)"><Plus /></button>
        <button class="button quiet square" aria-label="Show everything" @click="fit(true)"><Maximize /></button>
      </div>
      <DiagramLegend />
    </div>
  </div>
</template>

<style scoped>
.canvas {
  position: relative;
  min-width: 0;
  background: radial-gradient(light-dark(#d9dce4, #252a35) 0.6px, transparent 1.2px) 0 0 / 20px 20px;
}

/* Unlike `hidden`, this keeps the browser from scrolling to a focused card. */
.vue-flow {
  overflow: clip;
}

.canvas :deep(.vue-flow__node) {
  pointer-events: all !important;
}

/* Wires share trunks, where a faint one must not paint over the others. */
.canvas :deep(.vue-flow__edges:has(.dim)) {
  z-index: -1 !important;
}

.over {
  position: absolute;
  top: 45%;
  left: 50%;
  translate: -50%;
}

.corner {
  position: absolute;
  bottom: 14px;
  left: 20px;
}

.zoom {
  flex: none;
  gap: 0;
  padding: 1px;
  border-radius: 9px;
}
</style>
