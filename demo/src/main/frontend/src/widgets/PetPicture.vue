<script setup lang="ts">
import type { Species } from "../sdk/nexus";
import { SPECIES } from "../species";

defineProps<{ species: Species; large?: boolean }>();
</script>

<template>
  <img
    :src="SPECIES[species].picture"
    :alt="SPECIES[species].label"
    :class="{ large }"
    :style="{ background: SPECIES[species].tint }"
  />
</template>

<style scoped>
img {
  flex: none;
  width: 4rem;
  height: 4rem;
  margin-right: 0.4rem;
  padding: 0.4rem;
  border-radius: 0.8rem;
}

.large {
  width: 100%;
  height: 11rem;
  padding: 1.25rem;
  border-radius: 0;
}
</style>
