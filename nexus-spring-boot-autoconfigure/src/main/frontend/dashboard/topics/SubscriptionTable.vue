<script setup lang="ts">
import { ChevronDown, ChevronUp } from "@lucide/vue";
import type { Topic } from "../api/types";
import { count, rate } from "../format/text";
import { callsOf, perSecond } from "../state/traffic";
import PlaceLink from "../widgets/PlaceLink.vue";

defineProps<{ topic: Topic; opened: string | undefined }>();
</script>

<template>
  <table>
    <thead>
      <tr>
        <th class="first">Subscription</th>
        <th
          v-for="title in ['Rate', 'Handled', 'Retried', 'Waiting', 'Retrying', 'Dead letters']"
          :key="title"
          class="number"
        >
          {{ title }}
        </th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="one in topic.subscriptions" :key="one.name" :aria-current="one.name === opened || undefined">
        <th scope="row" class="wrap">
          <p class="strong">{{ one.name }}</p>
          <p class="muted small">
            <PlaceLink :to="{ tab: 'endpoints', op: one.operation }">{{ one.operation }}</PlaceLink>
            · {{ one.concurrency }} at a time
          </p>
        </th>
        <td class="number">{{ rate(perSecond(callsOf([one.operation]))) }}</td>
        <td class="number">{{ count(one.handled) }}</td>
        <td class="number">{{ count(one.retried) }}</td>
        <template v-if="one.backlog">
          <td class="number">{{ count(one.backlog.waiting) }}</td>
          <td class="number">{{ count(one.backlog.retrying) }}</td>
          <td class="number">
            <PlaceLink
              class="chip"
              :data-tone="one.backlog.dead ? 'bad' : undefined"
              :to="{ topic: topic.name, subscription: one.name === opened ? '' : one.name }"
              :aria-label="`${count(one.backlog.dead)} dead in ${one.name}`"
              :aria-expanded="one.name === opened"
            >
              {{ count(one.backlog.dead) }}<component :is="one.name === opened ? ChevronUp : ChevronDown" />
            </PlaceLink>
          </td>
        </template>
        <td v-else colspan="3" class="toned wrap" data-tone="bad">The backlog is unknown: {{ one.backlogError }}</td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  min-width: 760px;
  border-top: 1px solid var(--line);
  table-layout: fixed;
}

.first {
  width: 34%;
}

.chip {
  font-size: 13px;
  line-height: 24px;
}

p a:hover {
  text-decoration: underline;
}
</style>
