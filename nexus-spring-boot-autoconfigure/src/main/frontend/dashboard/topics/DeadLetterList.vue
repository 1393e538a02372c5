<script setup lang="ts">
import { MailCheck, RotateCcw, Trash2 } from "@lucide/vue";
import { computed, watch } from "vue";
import { post, route } from "../api/http";
import type { DeadLetters, Moved, PickDeadLetters, Subscription } from "../api/types";
import { indented } from "../format/json";
import { clock, count, plural } from "../format/text";
import { act } from "../state/actions";
import { feed, type Feed } from "../state/feed";
import CodeBlock from "../widgets/CodeBlock.vue";
import ConfirmButton from "../widgets/ConfirmButton.vue";
import EmptyState from "../widgets/EmptyState.vue";
import FactList from "../widgets/FactList.vue";
import FeedState from "../widgets/FeedState.vue";
import TraceLink from "../widgets/TraceLink.vue";

const DONE = { replay: "Replayed", discard: "Discarded" };

const { topic, subscription, topics } = defineProps<{
  topic: string;
  subscription: Subscription;
  topics: Feed<unknown>;
}>();

const path = computed(() => route("topics", topic, subscription.name));
const letters = feed<DeadLetters>(path);
const total = computed(() => Math.max(subscription.backlog?.dead ?? 0, letters.data?.deadLetters.length ?? 0));

// Reading takes the letters out of a broker's queue for a moment, so it is not done on a timer.
watch([() => subscription.backlog?.dead, () => subscription.deadLettered], letters.refresh);

function move(verb: keyof typeof DONE, pick: PickDeadLetters) {
  const done = (moved: Moved) => `${DONE[verb]} ${plural(moved.count, "dead letter")}.`;
  return act(post<Moved>(`${path.value}/${verb}`, pick), done, [letters, topics]);
}
</script>

<template>
  <section class="padded stack" aria-label="Dead letters">
    <FeedState v-slot="{ data: { deadLetters } }" :of="letters" what="the dead letters">
      <header v-if="deadLetters.length" class="row flowing">
        <h3>{{ plural(total, "dead letter") }} of {{ subscription.name }}</h3>
        <span class="grow muted">{{
          total > deadLetters.length ? `The oldest ${count(deadLetters.length)} are shown.` : ""
        }}</span>
        <ConfirmButton
          verb="Replay all"
          :question="`Replay all dead letters of ${subscription.name}?`"
          consequence="The subscriber gets each of them again."
          @confirm="move('replay', { all: true })"
        />
        <ConfirmButton
          verb="Discard all"
          :question="`Discard all dead letters of ${subscription.name}?`"
          consequence="They cannot be brought back."
          @confirm="move('discard', { all: true })"
        />
      </header>
      <EmptyState v-else :icon="MailCheck" title="No dead letters" tone="good">
        An event that {{ subscription.name }} gives up on waits here.
      </EmptyState>
      <article
        v-for="(letter, i) in deadLetters"
        :key="`${letter.id} ${letter.time}`"
        class="card padded stack"
        :aria-label="letter.id"
      >
        <div class="row flowing">
          <div class="grow">
            <p class="strong toned wrap" data-tone="bad">{{ letter.reason }}</p>
            <p class="row flowing muted small">
              {{
                [letter.time && clock(letter.time), plural(letter.attempts, "attempt"), letter.id]
                  .filter(Boolean)
                  .join(" · ")
              }}
              <TraceLink :id="letter.traceId" />
            </p>
          </div>
          <button class="button" @click="move('replay', { id: letter.id })"><RotateCcw /> Replay</button>
          <ConfirmButton
            verb="Discard"
            question="Discard this dead letter?"
            consequence="It cannot be brought back."
            @confirm="move('discard', { id: letter.id })"
          >
            <Trash2 />
          </ConfirmButton>
        </div>
        <details :open="i === 0">
          <summary class="muted small">Payload and headers</summary>
          <div class="stack">
            <CodeBlock label="Payload" :text="indented(letter.body) + (letter.truncated ? '\n… and more' : '')" />
            <FactList :facts="letter.headers" />
          </div>
        </details>
      </article>
    </FeedState>
  </section>
</template>

<style scoped>
section {
  border-top: 1px solid var(--line);
  background: var(--page);
}

article.stack {
  gap: 4px;
}
</style>
