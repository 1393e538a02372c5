<script setup lang="ts">
import { KeyRound, ShieldCheck } from "@lucide/vue";
import { computed, ref } from "vue";
import { post } from "../api/http";
import type { Auth, Invalidate } from "../api/types";
import { count, duration, matches } from "../format/text";
import { act } from "../state/actions";
import { feed } from "../state/feed";
import { parameter } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import PageHeading from "../widgets/PageHeading.vue";
import SearchBox from "../widgets/SearchBox.vue";
import TitledSection from "../widgets/TitledSection.vue";
import IdentityTable from "./IdentityTable.vue";
import RejectionTable from "./RejectionTable.vue";

const hovered = ref(false);
const auth = feed<Auth>("auth", {
  everyMs: 3000,
  staleOn: ({ type }) => type === "auth.reject",
  held: () => hovered.value,
});

const text = parameter("q");
const identities = computed(
  () => auth.data?.identities.filter((one) => matches(text.value, one.id, ...one.roles)) ?? [],
);
const rejections = computed(
  () =>
    auth.data?.rejections.filter((one) => matches(text.value, `${one.status}`, one.caller, one.ip, one.operation)) ??
    [],
);

const by = ref<"id" | "token">("id");
const subject = ref("");

const invalidate = (what: Invalidate, name: string) =>
  act(post("auth/invalidate", what), `Invalidated ${name}.`, [auth]);

function invalidateTyped() {
  const typed = subject.value.trim();
  subject.value = "";
  return by.value === "id"
    ? invalidate({ id: typed }, `all tokens of ${typed}`)
    : invalidate({ token: typed }, "that token");
}

function cacheHint({ cacheTtlMs, cached, identities }: Auth) {
  const listed = cached > identities.length ? ` ${count(identities.length)} are listed.` : "";
  return cacheTtlMs === undefined
    ? undefined
    : `${count(cached)} cached, each for up to ${duration(cacheTtlMs)}.${listed}`;
}
</script>

<template>
  <div class="page stack loose">
    <PageHeading title="Auth" hint="Who is known, and who was turned away. No token is ever shown.">
      <SearchBox v-model="text" label="Filter" />
    </PageHeading>
    <FeedState v-slot="{ data }" :of="auth" what="the identities">
      <TitledSection title="Cached identities" :hint="cacheHint(data)">
        <template #actions>
          <form class="row" aria-label="Invalidate" @submit.prevent="invalidateTyped">
            <select v-model="by" aria-label="Invalidate by">
              <option value="id">Identity id</option>
              <option value="token">Token</option>
            </select>
            <input
              v-model="subject"
              :type="by === 'id' ? 'text' : 'password'"
              aria-label="What to invalidate"
              :placeholder="by === 'id' ? 'All tokens of this id' : 'One token'"
              autocomplete="off"
              required
            />
            <button class="button">Invalidate</button>
          </form>
        </template>
        <div class="card identities">
          <IdentityTable
            v-if="identities.length"
            :identities="identities"
            @invalidate="(key, id) => invalidate({ key }, `a token of ${id}`)"
          />
          <EmptyState v-else-if="data.cacheTtlMs === undefined" :icon="KeyRound" title="Identities are not cached">
            Every call resolves its token. <code>nexus.auth.cache.ttl</code> turns the cache on.
          </EmptyState>
          <EmptyState v-else :icon="KeyRound" :title="data.cached ? 'No identity matches' : 'The cache is empty'" />
        </div>
      </TitledSection>
      <TitledSection title="Rejected calls" hint="The latest that ended in 401 or 403, as they happen.">
        <div class="card" @pointerenter="hovered = rejections.length > 0" @pointerleave="hovered = false">
          <RejectionTable v-if="rejections.length" :rejections="rejections" />
          <EmptyState
            v-else
            :icon="ShieldCheck"
            :title="data.rejections.length ? 'No call matches' : 'No call has been rejected'"
          />
        </div>
      </TitledSection>
    </FeedState>
  </div>
</template>

<style scoped>
.identities {
  max-height: 320px;
}
</style>
