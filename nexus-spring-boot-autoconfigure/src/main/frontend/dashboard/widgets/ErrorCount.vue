<script setup lang="ts">
import { TriangleAlert } from "@lucide/vue";
import { plural, shortCount } from "../format/text";
import { toneOfErrors } from "../format/tones";
import type { Tally } from "../state/application";
import type { Place } from "../state/place";
import PlaceLink from "./PlaceLink.vue";

defineProps<{ tally: Tally; of: string; to: Place }>();
</script>

<template>
  <PlaceLink
    v-if="tally.errors"
    class="chip"
    :to="to"
    :data-tone="toneOfErrors(tally)"
    :aria-label="`${plural(tally.errors, 'error')} in ${of}`"
    :title="`${plural(tally.faults, 'server fault')}, ${plural(tally.errors - tally.faults, 'refused call')}`"
  >
    <TriangleAlert />{{ shortCount(tally.errors) }}
  </PlaceLink>
</template>

<style scoped>
.chip {
  position: relative;
  gap: 3px;
  padding: 0 5px;
  font-variant-numeric: tabular-nums;
  font-weight: 600;
  line-height: 18px;
}
</style>
