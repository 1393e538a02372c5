<script setup lang="ts">
import { Radio } from "@lucide/vue";
import { computed } from "vue";
import type { Topic } from "../api/types";
import { count, rate } from "../format/text";
import type { Feed } from "../state/feed";
import { place } from "../state/place";
import { perSecond, publishedTo, series } from "../state/traffic";
import SparkLine from "../widgets/SparkLine.vue";
import DeadLetterList from "./DeadLetterList.vue";
import SubscriptionTable from "./SubscriptionTable.vue";

const { topic, selected } = defineProps<{ topic: Topic; selected: boolean; topics: Feed<unknown> }>();

const opened = computed(() => topic.subscriptions.find(({ name }) => selected && name === place.value.subscription));
</script>

<template>
  <article class="card" :class="{ selected }" :aria-label="topic.name">
    <header class="row padded" data-tone="pink">
      <span class="tile"><Radio /></span>
      <div class="grow">
        <h2 class="wrap">{{ topic.name }}</h2>
        <p v-if="topic.description" class="muted small wrap">{{ topic.description }}</p>
      </div>
      <span v-if="topic.publishFailures" class="chip" data-tone="bad"
        >{{ count(topic.publishFailures) }} failed to publish</span
      >
      <span v-if="topic.unrouted" class="chip" data-tone="warn">{{ count(topic.unrouted) }} reached nobody</span>
      <SparkLine :values="series(publishedTo(topic.name))" />
      <p class="number">
        <span class="strong">{{ rate(perSecond(publishedTo(topic.name))) }}</span>
        <span class="muted"> · {{ count(topic.published) }} published</span>
      </p>
    </header>
    <SubscriptionTable v-if="topic.subscriptions.length" :topic="topic" :opened="opened?.name" />
    <p v-else class="padded muted none">Nothing in this application subscribes to it.</p>
    <DeadLetterList v-if="opened" :topic="topic.name" :subscription="opened" :topics="topics" />
  </article>
</template>

<style scoped>
header {
  flex-wrap: wrap;
  gap: 10px;
}

.none {
  border-top: 1px solid var(--line);
}
</style>
