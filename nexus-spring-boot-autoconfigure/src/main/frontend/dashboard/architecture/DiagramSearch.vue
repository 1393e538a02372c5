<script setup lang="ts">
import { count } from "../format/text";
import { go, type Place } from "../state/place";
import PlaceLink from "../widgets/PlaceLink.vue";
import SearchBox from "../widgets/SearchBox.vue";
import type { Hit } from "./search";

const SHOWN = 8;

const { hits } = defineProps<{ hits: Hit[] | undefined }>();
const text = defineModel<string>({ required: true });

const placeOf = (hit: Hit): Place => ({ node: hit.card.id, row: hit.row, errors: "", q: "" });
</script>

<template>
  <form role="search" @submit.prevent="hits?.[0] && go(placeOf(hits[0]))">
    <SearchBox v-model="text" label="Search the architecture" />
    <div v-if="hits" class="card">
      <PlaceLink v-for="hit in hits.slice(0, SHOWN)" :key="hit.row ?? hit.card.id" class="entry" :to="placeOf(hit)">
        <span class="row">
          <span class="grow clip">{{ hit.name }}</span>
          <span class="muted small clip">{{ hit.row ? hit.card.name : hit.kind }}</span>
        </span>
      </PlaceLink>
      <p class="muted small" role="status">
        {{ hits.length ? `${count(hits.length)} found. Enter goes to the first.` : "Nothing has that name." }}
      </p>
    </div>
  </form>
</template>

<style scoped>
form {
  position: relative;
  width: 250px;
}

.card {
  position: absolute;
  z-index: 5;
  top: 38px;
  width: 100%;
  padding: 4px;
  box-shadow: var(--shadow-lifted);
}

p {
  padding: 6px 10px;
}
</style>
