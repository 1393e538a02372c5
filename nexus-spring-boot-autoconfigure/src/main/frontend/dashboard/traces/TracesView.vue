<script setup lang="ts">
import { ChartNoAxesGantt, Pause, Play, SearchX } from "@lucide/vue";
import { computed, ref, watch } from "vue";
import { withQuery } from "../api/http";
import type { Traces } from "../api/types";
import { clock, duration, plural } from "../format/text";
import { STATUS_TONES } from "../format/tones";
import { config } from "../state/application";
import { feed } from "../state/feed";
import { place } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import TraceDetail from "./TraceDetail.vue";
import TraceFilters from "./TraceFilters.vue";

const paused = ref(false);
/** Rows must not move away from under the pointer or the keyboard. */
const aiming = ref(false);

const path = computed(() => {
  const { q, status, module, min, op } = place.value;
  return withQuery("traces", { q: q?.trim(), status, module, minDurationMs: min, operation: op });
});
const list = feed<Traces>(path, {
  smooth: true,
  staleOn: (frame) => frame.type === "trace",
  held: (): boolean => paused.value || (aiming.value && Boolean(list.data?.traces.length)),
});

/** Until one is chosen, the trace that was newest on arrival is shown. */
const first = ref<string>();
watch(
  () => list.data,
  (data) => (first.value ??= data?.traces[0]?.traceId),
);
const selected = computed(() => place.value.trace ?? first.value);
</script>

<template>
  <h1 class="unseen">Traces</h1>
  <EmptyState v-if="config.data?.trace.capacity === 0" :icon="ChartNoAxesGantt" title="Traces are not kept">
    Set <code>nexus.trace.capacity</code> above 0 to keep recent traces and errors.
  </EmptyState>
  <div v-else class="split">
    <div class="master">
      <header class="stack">
        <TraceFilters />
        <div class="row">
          <span class="grow muted small">
            {{ plural(list.data?.traces.length ?? 0, "trace") }},
            {{ paused ? "paused" : aiming ? "held still for you" : "newest first" }}
          </span>
          <button class="button" @click="paused = !paused">
            <component :is="paused ? Play : Pause" />{{ paused ? "Resume" : "Pause" }}
          </button>
        </div>
      </header>
      <nav
        class="entries"
        aria-label="Traces"
        @pointerenter="aiming = true"
        @pointerleave="aiming = false"
        @keyup.tab="aiming = true"
        @focusout="aiming = ($event.currentTarget as Element).matches(':hover')"
      >
        <FeedState v-slot="{ data }" :of="list" what="the traces">
          <PlaceLink
            v-for="trace in data.traces"
            :key="trace.traceId"
            class="entry"
            :to="{ trace: trace.traceId, span: '' }"
            :aria-current="trace.traceId === selected || undefined"
            :data-tone="STATUS_TONES[trace.status]"
          >
            <span class="row">
              <i class="dot" />
              <span class="grow clip strong">{{ trace.name }}</span>
              <span class="number" :class="{ 'toned strong': trace.slow }" data-tone="warn">{{
                duration(trace.durationMs)
              }}</span>
            </span>
            <span class="row second small">
              <span v-if="trace.status !== 'ok'" class="grow clip toned">{{ trace.error ?? trace.status }}</span>
              <span v-else class="grow clip muted">{{
                trace.operations.join(", ") || plural(trace.spanCount, "span")
              }}</span>
              <time class="muted number" :datetime="trace.start">{{ clock(trace.start) }}</time>
            </span>
          </PlaceLink>
          <EmptyState v-if="!data.traces.length && path !== 'traces'" :icon="SearchX" title="No trace matches" />
        </FeedState>
      </nav>
    </div>
    <div class="detail" tabindex="0" role="region" aria-label="Trace">
      <TraceDetail v-if="selected" :id="selected" />
      <EmptyState v-else-if="list.data" :icon="ChartNoAxesGantt" title="Waiting for a trace">
        Call the application, or use an operation's tester. Its trace appears here as it ends.
      </EmptyState>
    </div>
  </div>
</template>

<style scoped>
.second {
  padding-left: 15px;
}
</style>
