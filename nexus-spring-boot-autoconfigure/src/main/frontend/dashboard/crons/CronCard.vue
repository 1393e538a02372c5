<script setup lang="ts">
import { ChevronDown, ChevronUp, Clock, Pause, Play, Zap } from "@lucide/vue";
import { computed } from "vue";
import type { Cron } from "../api/types";
import { clock, duration, plural } from "../format/text";
import PlaceLink from "../widgets/PlaceLink.vue";
import TimeAgo from "../widgets/TimeAgo.vue";
import RunTable from "./RunTable.vue";
import { cronState, inWords } from "./states";

const { cron } = defineProps<{ cron: Cron; selected: boolean }>();
defineEmits<{ command: [verb: "trigger" | "pause" | "resume"] }>();

const state = computed(() => cronState(cron));
const last = computed(() => cron.history[0]);
const longestMs = computed(() => Math.max(1, ...cron.history.map((run) => run.durationMs)));
</script>

<template>
  <article class="card" :class="{ selected }" :aria-label="cron.name">
    <div class="padded stack">
      <header class="row flowing">
        <span class="tile" :data-tone="state.tone"><Clock /></span>
        <div class="grow title">
          <div class="row">
            <h3 class="clip">{{ cron.name }}</h3>
            <span class="chip" :data-tone="state.tone">{{ state.label }}</span>
          </div>
          <p class="muted small wrap">{{ [cron.module, cron.description].filter(Boolean).join(" · ") }}</p>
        </div>
        <button class="button" @click="$emit('command', cron.paused ? 'resume' : 'pause')">
          <component :is="cron.paused ? Play : Pause" />{{ cron.paused ? "Resume" : "Pause" }}
        </button>
        <button class="button" :aria-disabled="cron.running" @click="cron.running || $emit('command', 'trigger')">
          <Zap /> Run now
        </button>
      </header>
      <dl>
        <div>
          <dt>Schedule</dt>
          <dd>{{ inWords(cron.schedule) }}</dd>
          <dd class="muted small">
            <code>{{ cron.schedule }}</code> · {{ cron.zone }}
          </dd>
        </div>
        <div>
          <dt>Next run</dt>
          <dd><TimeAgo v-if="cron.nextRun && !cron.paused" :at="cron.nextRun" /><span v-else>None</span></dd>
          <dd v-if="cron.nextRun && !cron.paused" class="muted small">{{ clock(cron.nextRun) }}</dd>
        </div>
        <div>
          <dt>Last run</dt>
          <dd><TimeAgo v-if="last" :at="last.startedAt" /><span v-else>Not yet</span></dd>
          <dd v-if="last" class="muted small">took {{ duration(last.durationMs) }}</dd>
        </div>
        <div v-if="last">
          <dt>
            <PlaceLink class="link" :to="{ cron: selected ? '' : cron.name }" :aria-expanded="selected">
              {{ plural(cron.history.length, "recent run") }}<component :is="selected ? ChevronUp : ChevronDown" />
            </PlaceLink>
          </dt>
          <dd class="runs" aria-hidden="true">
            <i
              v-for="run in cron.history"
              :key="run.startedAt"
              :data-tone="run.error === undefined ? 'good' : 'bad'"
              :style="{ height: `${30 + (70 * run.durationMs) / longestMs}%` }"
            />
          </dd>
        </div>
      </dl>
      <p v-if="last?.error !== undefined" class="notice" data-tone="bad">{{ last.error }}</p>
    </div>
    <RunTable v-if="selected && last" :runs="cron.history" />
  </article>
</template>

<style scoped>
.title {
  min-width: 180px;
  margin-left: 4px;
}

dl {
  display: grid;
  grid-template-columns: 2fr 1fr 1fr 138px;
  gap: 12px 16px;
  margin-top: 4px;
}

dt {
  color: var(--muted);
  font-size: 12px;
}

.runs {
  display: flex;
  height: 28px;
  flex-direction: row-reverse;
  align-items: end;
  justify-content: start;
  gap: 2px;
  margin-top: 6px;
}

.runs i {
  width: 5px;
  border-radius: 2px;
  background: var(--tone);
  opacity: 0.7;
}

@media (width < 640px) {
  dl {
    grid-template-columns: 1fr 1fr;
  }
}
</style>
