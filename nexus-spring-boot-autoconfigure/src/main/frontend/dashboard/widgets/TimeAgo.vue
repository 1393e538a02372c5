<script setup lang="ts">
import { relative } from "../format/text";
import { now } from "../state/clock";

defineProps<{ at: string }>();
</script>

<template>
  <time :datetime="at" :title="new Date(at).toLocaleString()">{{ relative(at, now) }}</time>
</template>

<style scoped>
time {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
</style>
