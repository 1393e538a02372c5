<script setup lang="ts">
import { Send } from "@lucide/vue";
import { duration } from "../format/text";
import CodeBlock from "../widgets/CodeBlock.vue";
import EmptyState from "../widgets/EmptyState.vue";
import FactList from "../widgets/FactList.vue";
import TraceLink from "../widgets/TraceLink.vue";
import type { Reply } from "./exchange";

defineProps<{ reply: Reply | undefined; failure: string; tookMs: number | undefined; traceId: string | undefined }>();
</script>

<template>
  <section class="card padded stack" aria-label="Response">
    <p v-if="failure" class="notice" data-tone="bad" role="alert">{{ failure }}</p>
    <template v-if="reply && (reply.status || !failure)">
      <div class="row">
        <span class="chip" :data-tone="reply.tone" role="status">
          {{ reply.status ?? (tookMs === undefined ? "Waiting…" : "Stopped") }}
        </span>
        <span class="grow muted">{{ tookMs === undefined ? "" : duration(tookMs) }}</span>
        <TraceLink :id="tookMs === undefined ? undefined : traceId" />
      </div>
      <CodeBlock v-if="reply.text" label="Response body" :text="reply.text" />
      <details v-if="reply.headers">
        <summary class="muted">Response headers</summary>
        <FactList :facts="reply.headers" />
      </details>
    </template>
    <EmptyState v-else-if="!failure" :icon="Send" title="Nothing sent yet">
      The call is real: it runs the handler and changes what the handler changes.
    </EmptyState>
  </section>
</template>

<style scoped>
section pre {
  max-height: 56vh;
}
</style>
