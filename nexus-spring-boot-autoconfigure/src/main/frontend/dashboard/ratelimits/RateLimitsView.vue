<script setup lang="ts">
import { Gauge, Pencil, Plus, RotateCcw } from "@lucide/vue";
import { computed, ref } from "vue";
import { post } from "../api/http";
import type { RateLimits } from "../api/types";
import { allowance, terms } from "../format/limit";
import { count, matches } from "../format/text";
import { act } from "../state/actions";
import { statsOf } from "../state/application";
import { feed } from "../state/feed";
import { parameter } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import PageHeading from "../widgets/PageHeading.vue";
import PlaceLink from "../widgets/PlaceLink.vue";
import SearchBox from "../widgets/SearchBox.vue";
import OverrideForm from "./OverrideForm.vue";

const APPLICATION = "*";

const limits = feed<RateLimits>("ratelimits", { everyMs: 5000 });
const editing = parameter("limit");
const adding = ref("");
const text = parameter("q");

const current = computed(() => limits.data?.limits.find(({ name }) => name === editing.value)?.effective);
const labelOf = (name: string) => (name === APPLICATION ? "The whole application" : name);
const shown = computed(
  () =>
    limits.data?.limits.filter(({ name, overridden }) =>
      matches(text.value, labelOf(name), overridden ? "overridden" : ""),
    ) ?? [],
);
const refusedBy = (name: string) => statsOf.value.get(name)?.outcomes.TOO_MANY_REQUESTS ?? 0;

const reset = (name: string) =>
  act(post("ratelimits/reset", { name }), `${labelOf(name)} is as declared again.`, [limits]);

function saved() {
  adding.value = "";
  return act(Promise.resolve(), `${labelOf(editing.value)} has its new limit.`, [limits]);
}
</script>

<template>
  <div class="page stack loose">
    <PageHeading title="Rate limits" hint="What the code declares, against what is in force.">
      <div class="row flowing">
        <SearchBox v-model="text" label="Filter" />
        <form v-if="limits.data?.unlimited.length" class="row" @submit.prevent="editing = adding">
          <select v-model="adding" aria-label="What to limit" required>
            <option value="" disabled>Choose what to limit</option>
            <option v-for="name in limits.data.unlimited" :key="name" :value="name">{{ labelOf(name) }}</option>
          </select>
          <button class="button"><Plus /> Add a limit</button>
        </form>
      </div>
    </PageHeading>
    <FeedState v-slot="{ data }" :of="limits" what="the limits">
      <div class="card">
        <table v-if="shown.length">
          <thead>
            <tr>
              <th>Applies to</th>
              <th>Declared</th>
              <th>Effective</th>
              <th class="number">Refused calls</th>
              <th><span class="unseen">Actions</span></th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="{ name, declared, effective, overridden } in shown" :key="name">
              <th scope="row" class="strong wrap">
                <template v-if="name === APPLICATION">{{ labelOf(name) }}</template>
                <PlaceLink v-else :to="{ tab: 'endpoints', op: name }">{{ name }}</PlaceLink>
              </th>
              <td>
                <p>{{ declared ? allowance(declared) : "None" }}</p>
                <p v-if="declared" class="muted small">{{ terms(declared) }}</p>
              </td>
              <td>
                <p class="row strong">
                  {{ allowance(effective) }} <span v-if="overridden" class="chip" data-tone="warn">Overridden</span>
                </p>
                <p class="muted small">{{ terms(effective) }}</p>
              </td>
              <td class="number">{{ name === APPLICATION ? "–" : count(refusedBy(name)) }}</td>
              <td>
                <div class="row actions">
                  <button v-if="overridden" class="button" @click="reset(name)"><RotateCcw /> Reset</button>
                  <button class="button" @click="editing = name"><Pencil /> Override</button>
                </div>
              </td>
            </tr>
          </tbody>
        </table>
        <EmptyState v-else-if="data.limits.length" :icon="Gauge" title="No limit matches" /><EmptyState
          v-else
          :icon="Gauge"
          title="Nothing is limited"
        >
          Put <code>@RateLimit</code> on a handler, or add a limit here while the application runs.
        </EmptyState>
      </div>
      <OverrideForm
        v-if="current || data.unlimited.includes(editing)"
        :key="editing"
        :name="editing"
        :label="labelOf(editing)"
        :current="current"
        @saved="saved"
        @close="editing = ''"
      />
    </FeedState>
  </div>
</template>

<style scoped>
select {
  max-width: 220px;
  height: 32px;
}

form .button {
  height: 32px;
}
</style>
