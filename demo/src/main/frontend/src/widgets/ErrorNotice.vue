<script setup lang="ts">
import { computed } from "vue";
import type { NexusError } from "../sdk/nexus";

const { error, shown = [] } = defineProps<{
  error: NexusError | null;
  /** The paths whose faults stand beside their own fields. */
  shown?: string[];
}>();

const message = computed(() => {
  const paths = Object.keys(error?.errors ?? {});
  if (paths.length && paths.every((path) => shown.includes(path))) {
    return undefined;
  }
  return error?.code === "NETWORK" ? "The shop cannot be reached. Try again in a moment." : error?.message;
});
</script>

<template>
  <p v-if="message" role="alert">{{ message }}</p>
</template>

<style scoped>
p {
  padding: 0.6rem 0.9rem;
  border-radius: 0.6rem;
  color: var(--danger);
  background: #fbe9e6;
}
</style>
