<script setup lang="ts">
import { ChevronDown, ChevronUp, MailWarning } from "@lucide/vue";
import { computed } from "vue";
import type { Traffic } from "../api/types";
import { plural, rate, shortCount } from "../format/text";
import { tally } from "../state/application";
import { callsOf, perSecond, publishedTo } from "../state/traffic";
import ErrorCount from "../widgets/ErrorCount.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import { useHealth } from "./health";
import { deadLettersOf, lookOf, stateOf } from "./looks";
import { SIZES, type Card } from "./model";
import ModuleRows from "./ModuleRows.vue";

const { card, open } = defineProps<{ card: Card; open: boolean; selected: boolean; marked: Set<string | undefined> }>();
defineEmits<{ toggle: [] }>();

const health = useHealth();
const look = computed(() => lookOf(card, health));
const dead = computed(() => deadLettersOf(card, health));
const hiddenFailure = computed(() => !open && card.members.some(({ node }) => stateOf(node, health)?.tone === "bad"));

const fromClients = ({ edges }: Traffic) => edges.reduce((sum, one) => sum + (one.from === card.id ? one.calls : 0), 0);

const caption = computed(() => {
  const meter =
    card.kind === "clients" ? fromClients : card.kind === "topic" ? publishedTo(card.name) : callsOf(card.operationIds);
  const flow = perSecond(meter);
  const parts = [card.module?.unit, hiddenFailure.value ? "A job failed" : look.value.caption, flow && rate(flow)];
  return parts.filter(Boolean).join(" · ") || "Idle";
});
</script>

<template>
  <div
    class="box"
    :class="[
      card.kind,
      { selected, alarm: look.alarm || hiddenFailure, remote: card.module?.remote, placed: card.module?.unit },
    ]"
    :style="{ '--row': `${SIZES.row}px` }"
    role="group"
    :aria-label="`${card.kind} ${card.name}`"
  >
    <div class="head" :style="{ height: `${SIZES.header - 2}px` }">
      <span class="tile" :data-tone="look.tone"><component :is="look.icon" /></span>
      <PlaceLink class="name clip" :to="{ node: card.id, errors: '', row: '' }" :title="card.description">{{
        card.name
      }}</PlaceLink>
      <p class="caption clip" :title="caption">{{ caption }}</p>
      <ErrorCount v-if="!open" :tally="tally(card.operationIds)" :of="card.name" :to="{ node: card.id, errors: '*' }" />
      <PlaceLink
        v-if="dead"
        class="chip"
        data-tone="bad"
        :to="{ tab: 'topics', topic: card.name }"
        :aria-label="`${plural(dead, 'dead letter')} in ${card.name}`"
        :title="plural(dead, 'dead letter')"
        ><MailWarning />{{ shortCount(dead) }}</PlaceLink
      >
      <button
        v-if="card.members.length"
        class="muted fold"
        :aria-label="`Show what is in ${card.name}`"
        :aria-expanded="open"
        @click="$emit('toggle')"
      >
        <component :is="open ? ChevronUp : ChevronDown" />
      </button>
    </div>
    <ModuleRows
      v-if="open && card.members.length"
      :card="card"
      :marked="marked"
      :style="{ padding: `${SIZES.padding}px` }"
    />
  </div>
</template>

<style scoped>
.box {
  height: 100%;
  border: 1px solid var(--line-strong);
  border-radius: 12px;
  background: var(--surface);
  box-shadow: var(--shadow-lifted);
}

.topic {
  border-radius: 28px;
}

.topic .tile {
  border-radius: 50%;
}

.remote {
  border: 1px dashed var(--muted);
  background: var(--page);
  box-shadow: none;
}

/* It recedes without fading, so that its text can still be read. */
.dim:not(.alarm, :hover, :focus-within) {
  border-color: var(--line);
  background: var(--page);
  box-shadow: none;
  color: var(--muted);
  filter: grayscale(1);
}

.alarm {
  border-color: var(--bad);
  background: color-mix(in srgb, var(--bad) 7%, var(--surface));
}

.selected {
  border-color: var(--accent);
  box-shadow: 0 0 0 3px color-mix(in srgb, var(--accent) 22%, transparent);
}

.head {
  position: relative;
  display: grid;
  grid-template: 19px 18px / auto minmax(0, 1fr) auto auto;
  place-content: center;
  align-items: center;
  padding: 0 12px;
  line-height: 18px;
}

.tile {
  grid-area: 1 / 1 / 3;
  margin-right: 10px;
}

.name {
  grid-area: 1 / 2;
  font-size: 14px;
  font-weight: 600;
  letter-spacing: -0.01em;
}

.module .name {
  font-size: 15px;
}

/* The whole head is the link. */
.name::before {
  position: absolute;
  content: "";
  inset: 0;
}

.caption {
  grid-area: 2 / 2 / 3 / 4;
  color: var(--muted);
  font-size: 11.5px;
  font-variant-numeric: tabular-nums;
}

.alarm .caption {
  color: var(--bad);
  font-weight: 600;
}

.chip,
.fold {
  position: relative;
  line-height: 18px;
}

.chip {
  grid-area: 1 / 3;
  margin-left: 4px;
}

.fold {
  display: grid;
  grid-area: 1 / 4 / 3;
  width: 24px;
  height: 24px;
  margin: 0 -5px 0 3px;
  place-items: center;
  border-radius: 6px;
}

.fold:hover {
  background: var(--raised);
}

/* From afar only the name can be read, so it gets the room. */
.far:not(.placed, .alarm) .head {
  grid-template-rows: 30px 0;
}

.far .name {
  font-size: 19px;
  line-height: 22px;
}

.far .caption {
  font-size: 13.5px;
}

.far:not(.placed, .alarm) .caption,
.far .fold {
  display: none;
}

.far .chip {
  font-size: 15px;
  line-height: 22px;
}
</style>
