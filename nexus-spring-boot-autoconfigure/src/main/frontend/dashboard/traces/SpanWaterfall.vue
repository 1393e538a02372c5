<script setup lang="ts">
import { ArrowUpRight, Box, Clock, Code, Globe, Inbox, Radio } from "@lucide/vue";
import { computed } from "vue";
import type { Span } from "../api/types";
import { duration } from "../format/text";
import { STATUS_TONES, type Tone } from "../format/tones";
import PlaceLink from "../widgets/PlaceLink.vue";
import { ticksOf, type Row } from "./tree";

const KINDS = {
  server: { icon: Globe, tone: "blue" },
  operation: { icon: Box, tone: "accent" },
  client: { icon: ArrowUpRight, tone: "teal" },
  publish: { icon: Radio, tone: "pink" },
  delivery: { icon: Inbox, tone: "pink" },
  job: { icon: Clock, tone: "teal" },
  internal: { icon: Code, tone: "neutral" },
} as const;

const { rows, traceId } = defineProps<{ rows: Row[]; traceId: string; selected: Span | undefined }>();

const totalMs = computed(() => Math.max(0.05, ...rows.map(({ span }) => span.offsetMs + span.durationMs)));
const share = (ms: number) => `${(100 * ms) / totalMs.value}%`;
const toneOf = (span: Span): Tone => (span.status === "ok" ? KINDS[span.kind].tone : STATUS_TONES[span.status]);
</script>

<template>
  <nav class="card" aria-label="Spans">
    <div class="line axis muted" aria-hidden="true">
      <span>Span</span>
      <span class="number">Duration</span>
      <span class="track">
        <span v-for="tick in ticksOf(totalMs)" :key="tick" :style="{ left: share(tick) }">{{
          tick ? duration(tick) : 0
        }}</span>
      </span>
    </div>
    <PlaceLink
      v-for="{ span, depth } in rows"
      :key="span.spanId"
      class="line"
      :to="{ trace: traceId, span: span.spanId }"
      :aria-current="span === selected || undefined"
      :data-tone="toneOf(span)"
    >
      <span class="row" :style="{ paddingLeft: `${Math.min(depth, 10) * 14}px` }">
        <component :is="KINDS[span.kind].icon" class="toned" />
        <span class="clip" :class="{ toned: span.status !== 'ok' }" :title="span.name">{{ span.name }}</span>
        <span v-if="span.status !== 'ok'" class="unseen">{{ span.status }}</span>
        <span v-if="span.unit" class="chip">{{ span.unit }}</span>
      </span>
      <span class="number muted">{{ duration(span.durationMs) }}</span>
      <span class="track">
        <i v-for="tick in ticksOf(totalMs)" :key="tick" class="rule" :style="{ left: share(tick) }" />
        <i class="bar" :style="{ left: share(span.offsetMs), width: share(span.durationMs) }" />
        <i
          v-for="(event, i) in span.events"
          :key="i"
          class="event"
          :style="{ left: share(event.offsetMs) }"
          :title="event.name"
        />
      </span>
    </PlaceLink>
  </nav>
</template>

<style scoped>
nav {
  max-height: 52vh;
}

.line {
  position: relative;
  display: grid;
  height: 32px;
  grid-template-columns: minmax(0, 5fr) 64px minmax(0, 7fr);
  align-items: center;
  gap: 16px;
  padding: 0 16px;
}

a:hover {
  background: var(--raised);
}

a[aria-current] {
  background: var(--accent-tint);
}

.axis {
  position: sticky;
  z-index: 1;
  top: 0;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
  font-size: 11.5px;
}

.track {
  position: relative;
  display: flex;
  height: 100%;
  align-items: center;
}

.track > * {
  position: absolute;
  white-space: nowrap;
}

.rule {
  height: 100%;
  border-left: 1px solid var(--line);
}

.bar {
  min-width: 3px;
  height: 12px;
  border-radius: 3px;
  background: color-mix(in srgb, var(--tone) 78%, var(--surface));
}

.event {
  width: 6px;
  height: 6px;
  margin-left: -3px;
  border-radius: 50%;
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--tone);
}
</style>
