<script setup lang="ts">
import type { CallError } from "../api/types";
import { clock } from "../format/text";
import { toneOfStatus } from "../format/tones";
import CodeBlock from "../widgets/CodeBlock.vue";
import TraceLink from "../widgets/TraceLink.vue";
import TransportMarks from "../widgets/TransportMarks.vue";

defineProps<{ error: CallError; named: boolean }>();
</script>

<template>
  <li class="stack padded">
    <div class="row">
      <span class="chip" :data-tone="toneOfStatus(error.status)">{{ error.status }} {{ error.code }}</span>
      <span class="grow" />
      <TraceLink :id="error.traceId" />
    </div>
    <p class="strong wrap">{{ error.message }}</p>
    <p v-for="(messages, field) in error.fields" :key="field" class="wrap">
      <code>{{ field }}</code> <span class="muted">{{ messages.join(", ") }}</span>
    </p>
    <p v-if="named" class="wrap">{{ error.operation }}</p>
    <p class="row flowing muted small">
      <time :datetime="error.time">{{ clock(error.time) }}</time>
      <span v-if="error.ip">· {{ error.ip }}</span>
      <span v-if="error.caller" class="wrap">· {{ error.caller }}</span>
      · <TransportMarks :of="[error]" />
    </p>
    <details v-if="error.stack">
      <summary class="muted small">Stack trace</summary>
      <CodeBlock label="Stack trace" :text="error.stack" />
    </details>
  </li>
</template>

<style scoped>
li {
  gap: 5px;
}

li + li {
  border-top: 1px solid var(--line);
}
</style>
