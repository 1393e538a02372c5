<script setup lang="ts">
import { computed } from "vue";

const { values } = defineProps<{ values: number[] }>();

const line = computed(() => {
  const top = Math.max(...values) || 1;
  return values.map((value, i) => `${(100 * i) / Math.max(1, values.length - 1)},${23 - (21 * value) / top}`).join(" ");
});
</script>

<template>
  <svg
    :data-tone="values.some(Boolean) ? undefined : 'neutral'"
    viewBox="0 0 100 24"
    preserveAspectRatio="none"
    aria-hidden="true"
  >
    <template v-if="values.length > 1">
      <polygon :points="`0,24 ${line} 100,24`" />
      <polyline :points="line" />
    </template>
  </svg>
</template>

<style scoped>
svg {
  flex: none;
  width: 72px;
  height: 24px;
}

svg[data-tone] {
  opacity: 0.3;
}

polygon {
  fill: var(--tone, var(--accent));
  opacity: 0.1;
}

polyline {
  fill: none;
  stroke: var(--tone, var(--accent));
  stroke-linejoin: round;
  stroke-width: 1.5;
  vector-effect: non-scaling-stroke;
}
</style>
