<script setup lang="ts">
import { Cog } from "@lucide/vue";
import { computed } from "vue";
import type { Worker } from "../api/types";
import { clock, count } from "../format/text";
import TimeAgo from "../widgets/TimeAgo.vue";
import { workerState } from "./states";

const { worker } = defineProps<{ worker: Worker; selected: boolean }>();
const state = computed(() => workerState(worker));
</script>

<template>
  <article class="card padded stack" :class="{ selected }" :aria-label="worker.name">
    <header class="row">
      <span class="tile" :data-tone="state.tone"><Cog /></span>
      <div class="grow">
        <div class="row">
          <h3 class="clip">{{ worker.name }}</h3>
          <span class="chip" :data-tone="state.tone">{{ state.label }}</span>
        </div>
        <p class="muted small wrap">{{ [worker.module, worker.description].filter(Boolean).join(" · ") }}</p>
      </div>
    </header>
    <dl class="facts">
      <dt>Since</dt>
      <dd>{{ clock(worker.since) }}</dd>
      <dt>Restarts</dt>
      <dd>{{ count(worker.restarts) }}</dd>
    </dl>
    <p v-if="worker.lastError" class="notice" :data-tone="worker.status === 'FAILED' ? 'bad' : 'warn'">
      {{ worker.lastError }}
      <template v-if="worker.lastErrorAt">(<TimeAgo :at="worker.lastErrorAt" />)</template>
    </p>
  </article>
</template>

<style scoped>
header {
  gap: 10px;
}
</style>
