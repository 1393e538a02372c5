<script setup lang="ts">
import type { Tone } from "../format/tones";

defineProps<{ figures: { label: string; value: string; tone?: Tone }[] }>();
</script>

<template>
  <dl class="card">
    <div v-for="figure in figures" :key="figure.label">
      <dt class="muted small">{{ figure.label }}</dt>
      <dd :class="{ toned: figure.tone }" :data-tone="figure.tone">{{ figure.value }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  overflow: hidden;
}

div {
  flex: 1 1 96px;
  padding: 11px 16px;
  box-shadow:
    -1px 0 var(--line),
    0 -1px var(--line);
  white-space: nowrap;
}

dd {
  font-size: 19px;
  font-variant-numeric: tabular-nums;
  font-weight: 580;
  letter-spacing: -0.02em;
}
</style>
