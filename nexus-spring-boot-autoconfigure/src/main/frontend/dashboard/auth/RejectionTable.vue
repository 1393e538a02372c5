<script setup lang="ts">
import type { CallError } from "../api/types";
import { clock } from "../format/text";
import PlaceLink from "../widgets/PlaceLink.vue";
import TraceLink from "../widgets/TraceLink.vue";
import TransportMarks from "../widgets/TransportMarks.vue";

defineProps<{ rejections: CallError[] }>();
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>Time</th>
        <th>Status</th>
        <th>Operation</th>
        <th>Caller</th>
        <th>Reason</th>
        <th><span class="unseen">Trace</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="one in rejections" :key="one.seq">
        <td class="muted">
          <time :datetime="one.time">{{ clock(one.time) }}</time>
        </td>
        <td>
          <span class="chip" data-tone="warn">{{ one.status }}</span>
        </td>
        <td>
          <div class="row">
            <PlaceLink v-if="one.module" class="strong" :to="{ tab: 'endpoints', op: one.operation }">{{
              one.operation
            }}</PlaceLink><span v-else class="wrap">{{ one.operation }}</span>
            <TransportMarks :of="[one]" />
          </div>
        </td>
        <td class="wrap">
          {{ one.caller ?? "Anonymous" }} <span class="muted">{{ one.ip }}</span>
        </td>
        <td class="wrap">{{ one.message }}</td>
        <td class="number"><TraceLink :id="one.traceId" /></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
td {
  padding-block: 8px;
  font-variant-numeric: tabular-nums;
}
</style>
