<script setup lang="ts">
import { computed } from "vue";
import type { ElkPoint } from "elkjs/lib/elk-api";
import { rounded } from "./layout";
import type { Pulse } from "./pulses";

const { points } = defineProps<{
  points: ElkPoint[];
  events: boolean;
  broken: boolean;
  emphasis: "lit" | "dim" | undefined;
  pulses: Pulse[] | undefined;
}>();

const path = computed(() => rounded(points));

const arrow = computed(() => {
  const [from, tip] = points.slice(-2) as [ElkPoint, ElkPoint];
  const back = tip.x > from.x ? -6 : 6;
  return `M${tip.x},${tip.y} l${back},-3.5 v7 z`;
});
</script>

<template>
  <g class="wire" :class="[emphasis, { events, broken, busy: pulses }]">
    <path class="line" :d="path" />
    <path class="arrow" :d="arrow" />
    <circle
      v-for="pulse in emphasis === 'dim' ? [] : pulses"
      :key="pulse.key"
      class="pulse"
      :class="{ failed: pulse.failed }"
      r="3"
      :style="{ offsetPath: `path('${path}')`, animationDelay: `${pulse.delayMs}ms` }"
    />
  </g>
</template>

<style scoped>
.wire {
  --flow: var(--accent);
  color: var(--wire);
  pointer-events: none;
}

.events {
  --flow: var(--pink);
}

.busy {
  color: color-mix(in srgb, var(--flow) 50%, var(--page));
}

.lit {
  color: var(--flow);
}

.broken {
  --flow: var(--bad);
  color: var(--bad);
}

.dim {
  color: color-mix(in srgb, var(--wire) 32%, var(--page));
}

.line {
  fill: none;
  stroke: currentcolor;
  stroke-width: 1.5;
}

.events .line {
  stroke-dasharray: 5 4;
}

.arrow {
  fill: currentcolor;
}

.pulse {
  animation: travel 1.7s linear;
  fill: var(--flow);
  opacity: 0;
  paint-order: stroke;
  stroke: var(--flow);
  stroke-opacity: 0.2;
  stroke-width: 6;
}

.failed {
  --flow: var(--bad);
}

@keyframes travel {
  0% {
    offset-distance: 0%;
  }
  8%,
  92% {
    opacity: 1;
  }
  100% {
    offset-distance: 100%;
  }
}
</style>
