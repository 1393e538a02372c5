<script setup lang="ts">
import { computed } from "vue";
import { duration, percent, rate, shortCount } from "../format/text";
import { toneOfErrors } from "../format/tones";
import { catalog, statsOf, tally } from "../state/application";
import { allCalls, perSecond, series } from "../state/traffic";
import PlaceLink from "../widgets/PlaceLink.vue";
import SparkLine from "../widgets/SparkLine.vue";

const total = computed(() => tally(statsOf.value.keys()));
// A stream lasts for as long as its client listens, which says nothing of its speed.
const slowest = computed(
  () =>
    catalog.data?.operations
      .flatMap(({ id, stream }) => (stream ? [] : (statsOf.value.get(id) ?? [])))
      .sort((a, b) => (b.p95Ms ?? -1) - (a.p95Ms ?? -1))[0],
);
</script>

<template>
  <div class="row signs">
    <div class="row">
      <SparkLine :values="series(allCalls)" />
      <p><span>Traffic</span>{{ rate(perSecond(allCalls)) }}</p>
    </div>
    <p><span>Calls</span>{{ shortCount(total.calls) }}</p>
    <PlaceLink :to="{ node: '', errors: '*' }" class="toned" :data-tone="toneOfErrors(total)">
      <span>{{ total.faults ? "Failed" : "Errors" }}</span>{{ percent(total.faults || total.errors, total.calls) }}
    </PlaceLink>
    <PlaceLink :to="{ tab: 'endpoints', op: slowest?.operation }" :title="slowest?.operation">
      <span>Slowest p95</span>{{ duration(slowest?.p95Ms) }}
    </PlaceLink>
  </div>
</template>

<style scoped>
.signs {
  gap: 22px;
  font-size: 15px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 1.25;
  white-space: nowrap;
}

p {
  min-width: 40px;
}

span {
  display: block;
  color: var(--muted);
  font-size: 11.5px;
  font-weight: 400;
}

a:hover span {
  text-decoration: underline;
}
</style>
