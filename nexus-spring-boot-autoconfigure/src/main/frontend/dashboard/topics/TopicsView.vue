<script setup lang="ts">
import { Radio, SearchX } from "@lucide/vue";
import { computed } from "vue";
import type { Topics } from "../api/types";
import { matches } from "../format/text";
import { feed } from "../state/feed";
import { parameter, place } from "../state/place";
import { vReveal } from "../state/reveal";
import EmptyState from "../widgets/EmptyState.vue";
import FeedState from "../widgets/FeedState.vue";
import PageHeading from "../widgets/PageHeading.vue";
import SearchBox from "../widgets/SearchBox.vue";
import TopicCard from "./TopicCard.vue";

const topics = feed<Topics>("topics", { everyMs: 2000 });
const text = parameter("q");
const shown = computed(
  () =>
    topics.data?.topics.filter((one) => matches(text.value, one.name, ...one.subscriptions.map(({ name }) => name))) ??
    [],
);
</script>

<template>
  <div class="page stack loose">
    <PageHeading title="Topics" hint="Events, who receives them, and those that could not be handled.">
      <SearchBox v-model="text" label="Filter" />
    </PageHeading>
    <FeedState v-slot="{ data }" :of="topics" what="the topics">
      <TopicCard
        v-for="topic in shown"
        :key="topic.name"
        v-reveal="topic.name === place.topic"
        :topic="topic"
        :selected="topic.name === place.topic"
        :topics="topics"
      />
      <div v-if="!shown.length" class="card">
        <EmptyState v-if="data.topics.length" :icon="SearchX" title="No topic matches" />
        <EmptyState v-else :icon="Radio" title="No topics">
          Put <code>@AsTopic</code> on an event type, and <code>@AsSubscriber</code> on a method that takes it.
        </EmptyState>
      </div>
    </FeedState>
  </div>
</template>
