<script setup lang="ts">
import { ChevronLeft, ChevronRight, CircleCheck, ListFilter } from "@lucide/vue";
import { computed, ref, watch } from "vue";
import { withQuery } from "../api/http";
import type { ErrorPage, ErrorQuery } from "../api/types";
import { plural } from "../format/text";
import { feed } from "../state/feed";
import { parameter } from "../state/place";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import ErrorEntry from "./ErrorEntry.vue";

const PAGE_SIZE = 10;

const { operation, module, narrow } = defineProps<{ operation?: string; module?: string; narrow?: boolean }>();

const [ip, from, to] = [parameter("ip"), parameter("from"), parameter("to")];
const filtered = computed(() => Boolean(ip.value || from.value || to.value));
const filtersOpen = ref(!narrow || filtered.value);
const hovered = ref(false);

function instant(local: string, laterByMs = 0) {
  const ms = Date.parse(local);
  return Number.isNaN(ms) ? undefined : new Date(ms + laterByMs).toISOString();
}

const query = computed<ErrorQuery>(() => ({
  operation,
  module,
  ip: ip.value.trim(),
  from: instant(from.value),
  // The list shows whole seconds, so the last one is included.
  to: instant(to.value, 999),
}));

/** The cursor of each page after the first, up to the present one. */
const cursors = ref<number[]>([]);
watch(
  () => JSON.stringify(query.value),
  () => (cursors.value = []),
);

const page = feed<ErrorPage>(
  () => withQuery("stats/errors", { ...query.value, before: cursors.value.at(-1), limit: PAGE_SIZE }),
  {
    smooth: true,
    staleOn: (frame) => frame.type === "error",
    held: (): boolean => hovered.value && Boolean(page.data?.total),
  },
);
</script>

<template>
  <div class="stack">
    <div v-if="filtersOpen" class="row flowing">
      <label class="field"><span>IP address</span><input v-model="ip" placeholder="Any" /></label>
      <label class="field"><span>From</span><input v-model="from" type="datetime-local" step="1" /></label>
      <label class="field"><span>To</span><input v-model="to" type="datetime-local" step="1" /></label>
    </div>
    <FeedState v-slot="{ data }" :of="page" what="the errors">
      <nav class="row" aria-label="Pages of errors">
        <span class="grow muted">
          {{ plural(data.total, "recent error")
          }}{{ cursors.length || data.next ? `, page ${cursors.length + 1}` : "" }}
        </span>
        <button v-if="!filtersOpen" class="button" @click="filtersOpen = true"><ListFilter /> Filter</button>
        <button class="button square" aria-label="Newer" :aria-disabled="!cursors.length" @click="cursors.pop()">
          <ChevronLeft />
        </button>
        <button
          class="button square"
          aria-label="Older"
          :aria-disabled="!data.next"
          @click="data.next && data.next !== cursors.at(-1) && cursors.push(data.next)"
        >
          <ChevronRight />
        </button>
      </nav>
      <div class="card" @pointerenter="hovered = true" @pointerleave="hovered = false">
        <ul v-if="data.errors.length" aria-label="Errors">
          <ErrorEntry v-for="error in data.errors" :key="error.seq" :error="error" :named="!operation" />
        </ul>
        <EmptyState v-else-if="filtered" :icon="ListFilter" title="No error matches these filters" />
        <EmptyState v-else :icon="CircleCheck" title="No recent errors" tone="good">
          A failed call appears here with its cause and its trace.
        </EmptyState>
      </div>
    </FeedState>
  </div>
</template>
