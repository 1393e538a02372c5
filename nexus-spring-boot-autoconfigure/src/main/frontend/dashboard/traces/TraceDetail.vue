<script setup lang="ts">
import { SearchX } from "@lucide/vue";
import { computed } from "vue";
import { route } from "../api/http";
import type { Trace } from "../api/types";
import { clock, duration, plural } from "../format/text";
import { STATUS_TONES } from "../format/tones";
import { feed } from "../state/feed";
import { place } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import SpanDetail from "./SpanDetail.vue";
import SpanWaterfall from "./SpanWaterfall.vue";
import { culpritOf, rowsOf } from "./tree";

const LABELS = { ok: "OK", refused: "Refused", error: "Failed" };

const { id } = defineProps<{ id: string }>();

const trace = feed<Trace>(() => route("traces", id), {
  staleOn: (frame) => frame.type === "trace" && frame.data.traceId === id,
});
const rows = computed(() => rowsOf(trace.data?.spans ?? []));
const culprit = computed(() => culpritOf(rows.value));
const selected = computed(
  () => trace.data?.spans.find(({ spanId }) => spanId === place.value.span) ?? culprit.value ?? rows.value[0]?.span,
);
</script>

<template>
  <EmptyState v-if="!trace.data && trace.error?.status === 404" :icon="SearchX" title="This trace is not in the buffer">
    It has not ended yet, or newer traces have taken its place.
  </EmptyState>
  <FeedState v-else v-slot="{ data: { summary, droppedSpans } }" :of="trace" what="the trace">
    <article class="stack loose">
      <header>
        <p class="muted mono">{{ summary.traceId }}</p>
        <h2 class="headline wrap">{{ summary.name }}</h2>
        <p class="row flowing">
          <span class="chip" :data-tone="STATUS_TONES[summary.status]"
            >{{ summary.httpStatus }} {{ LABELS[summary.status] }}</span
          >
          <span v-if="summary.slow" class="chip" data-tone="warn">Slow</span>
          <span class="strong">{{ duration(summary.durationMs) }}</span>
          <span class="muted">
            · {{ [clock(summary.start), plural(summary.spanCount, "span"), ...summary.modules].join(" · ") }}
          </span>
        </p>
      </header>
      <div
        v-if="culprit?.error"
        class="notice"
        :data-tone="STATUS_TONES[culprit.status]"
        role="note"
        aria-label="Cause"
      >
        <p class="cause">{{ culprit.error.message || culprit.error.type }}</p>
        <p class="small">{{ culprit.error.type }} in {{ culprit.name }}</p>
      </div>
      <SpanWaterfall :rows="rows" :trace-id="id" :selected="selected" />
      <p v-if="droppedSpans" class="muted">The trace was too long, and lacks {{ plural(droppedSpans, "span") }}.</p>
      <SpanDetail v-if="selected" :span="selected" />
    </article>
  </FeedState>
</template>

<style scoped>
header .row {
  margin-top: 4px;
}

.cause {
  font-size: 14px;
  font-weight: 580;
}
</style>
