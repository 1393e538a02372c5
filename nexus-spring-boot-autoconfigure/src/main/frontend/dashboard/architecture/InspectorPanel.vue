<script setup lang="ts">
import { TriangleAlert, X } from "@lucide/vue";
import { computed, onMounted, onUnmounted, useTemplateRef } from "vue";
import ErrorList from "../errors/ErrorList.vue";
import { tally } from "../state/application";
import ErrorCount from "../widgets/ErrorCount.vue";
import CardFacts from "./CardFacts.vue";
import { useHealth } from "./health";
import { lookOf, type Look } from "./looks";
import type { Card, Diagram } from "./model";

const { card, errors } = defineProps<{
  card: Card | undefined;
  diagram: Diagram;
  /** An operation's id, or `*` for all those of the card or the application. */
  errors: string | undefined;
  marked: Set<string | undefined>;
}>();
defineEmits<{ close: [] }>();

const health = useHealth();
const panel = useTemplateRef("panel");
const operation = computed(() => (errors === "*" ? undefined : errors));
const look = computed<Look>(() =>
  card && !errors ? lookOf(card, health) : { icon: TriangleAlert, tone: "bad", caption: "Recent errors" },
);

const opener = document.activeElement;
onMounted(() => panel.value?.focus({ preventScroll: true }));
onUnmounted(() => opener instanceof HTMLElement && document.activeElement === document.body && opener.focus());
</script>

<template>
  <aside ref="panel" class="stack loose" tabindex="-1" aria-label="Selection">
    <header class="row">
      <span class="tile" :data-tone="look.tone"><component :is="look.icon" /></span>
      <div class="grow">
        <h2 class="wrap">{{ operation ?? card?.name ?? "All modules" }}</h2>
        <p class="muted small">{{ [!errors && card?.module?.unit, look.caption].filter(Boolean).join(" · ") }}</p>
      </div>
      <ErrorCount v-if="card && !errors" :tally="tally(card.operationIds)" :of="card.name" :to="{ errors: '*' }" />
      <button class="button quiet square" aria-label="Close" @click="$emit('close')"><X /></button>
    </header>
    <ErrorList
      v-if="errors"
      :key="`${card?.id} ${errors}`"
      :operation="operation"
      :module="card?.module?.name"
      narrow
    />
    <CardFacts v-else-if="card" :card="card" :diagram="diagram" :marked="marked" />
  </aside>
</template>

<style scoped>
aside {
  position: relative;
  width: 400px;
  flex: none;
  padding: 18px 20px 28px;
  overflow: auto;
  border-left: 1px solid var(--line);
  outline: none;
  background: var(--surface);
}

header {
  gap: 10px;
  line-height: 1.3;
}

@media (width < 820px) {
  aside {
    position: absolute;
    width: auto;
    inset: 0;
  }
}
</style>
