<script setup lang="ts" generic="T">
import { CircleAlert } from "@lucide/vue";
import type { Feed } from "../state/feed";
import { link } from "../state/live";
import EmptyState from "./EmptyState.vue";

defineProps<{ of: Feed<T>; what: string }>();
defineSlots<{ default(props: { data: T }): unknown }>();
</script>

<template>
  <template v-if="of.data">
    <p v-if="of.error && link === 'live'" class="notice" data-tone="bad" role="alert">
      Could not refresh {{ what }}: {{ of.error.message }}
    </p>
    <slot :data="of.data" />
  </template>
  <EmptyState v-else-if="of.error" :icon="CircleAlert" :title="`Could not load ${what}`" tone="bad" role="alert">
    {{ of.error.message }}
    <template #action><button class="button" @click="of.refresh()">Try again</button></template>
  </EmptyState>
  <div v-else class="loading stack padded" role="status">
    <span class="unseen">Loading {{ what }}</span>
    <i v-for="width in [38, 86, 64]" :key="width" :style="{ width: `${width}%` }" />
  </div>
</template>

<style scoped>
.loading {
  max-width: 640px;
  animation: appear 0.3s 0.15s backwards;
}

i {
  height: 14px;
  border-radius: 5px;
  animation: appear 0.9s infinite alternate;
  background: var(--line);
}

@keyframes appear {
  from {
    opacity: 0.2;
  }
}
</style>
