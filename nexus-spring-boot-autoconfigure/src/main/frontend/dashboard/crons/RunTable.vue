<script setup lang="ts">
import type { Cron } from "../api/types";
import { clock, duration } from "../format/text";
import TraceLink from "../widgets/TraceLink.vue";

defineProps<{ runs: Cron["history"] }>();
</script>

<template>
  <table aria-label="Runs">
    <thead>
      <tr>
        <th>Started</th>
        <th>By</th>
        <th class="number">Took</th>
        <th>Result</th>
        <th><span class="unseen">Trace</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="run in runs" :key="run.startedAt">
        <td>{{ clock(run.startedAt) }}</td>
        <td class="muted">{{ run.manual ? "Trigger" : "Schedule" }}</td>
        <td class="number">{{ duration(run.durationMs) }}</td>
        <td class="toned wrap" :data-tone="run.error === undefined ? 'good' : 'bad'">{{ run.error ?? "Succeeded" }}</td>
        <td class="number"><TraceLink :id="run.traceId" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  border-top: 1px solid var(--line);
}

td {
  padding-block: 7px;
}
</style>
