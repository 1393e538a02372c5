<script setup lang="ts">
import type { Component } from "vue";
import type { Tone } from "../format/tones";

const { tone = "neutral" } = defineProps<{ icon: Component; title: string; tone?: Tone }>();
</script>

<template>
  <div class="empty">
    <span class="tile" :data-tone="tone"><component :is="icon" /></span>
    <p class="strong">{{ title }}</p>
    <p v-if="$slots.default" class="muted wrap"><slot /></p>
    <slot name="action" />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  max-width: 440px;
  margin: auto;
  padding: 40px 20px;
  place-items: center;
  gap: 4px;
  text-align: center;
}

.tile {
  width: 38px;
  height: 38px;
  margin-bottom: 8px;
  border-radius: 10px;
}

.tile .lucide {
  width: 18px;
  height: 18px;
}

.empty :slotted(.button) {
  margin-top: 10px;
}
</style>
