<script setup lang="ts">
import { Send, Square } from "@lucide/vue";
import { computed, onUnmounted, ref, shallowRef, watch } from "vue";
import { messageOf } from "../api/http";
import type { Endpoint, Tester } from "../api/types";
import type { Refs } from "../endpoints/types";
import { transportLook } from "../format/tones";
import { config } from "../state/application";
import { parameter } from "../state/place";
import SegmentedChoice from "../widgets/SegmentedChoice.vue";
import { callerToken, tokenIn } from "./credentials";
import { draftFor } from "./drafts";
import { newTraceId, send, tokenCarrier, type Reply } from "./exchange";
import ReplyPanel from "./ReplyPanel.vue";

const NAMES = { rest: "REST", graphql: "GraphQL", websocket: "WebSocket", sse: "SSE" };
const PAYLOADS = { rest: "Body", graphql: "Variables", websocket: "Data", sse: "Body" };

const { endpoints, refs } = defineProps<{ endpoints: Endpoint[]; refs: Refs }>();

const tester = computed(() => config.data?.tester as Tester);
const options = computed(() =>
  endpoints.map((one) => {
    const alone = endpoints.filter(({ transport }) => transport === one.transport).length === 1;
    const label = `${one.method} ${one.path}`;
    return alone ? { value: one.transport, label: NAMES[one.transport] } : { value: label, label };
  }),
);
const via = parameter("via");
const index = computed(() =>
  Math.max(
    0,
    options.value.findIndex(({ value }) => value === via.value),
  ),
);
const endpoint = computed(() => endpoints[index.value] as Endpoint);
const overSocket = computed(() => endpoint.value.transport === "websocket");

const draft = ref(draftFor(endpoint.value, refs));
const reply = ref<Reply>();
const failure = ref("");
const last = shallowRef<{ traceId: string; tookMs: number }>();
const running = shallowRef<AbortController>();

function reset() {
  running.value?.abort();
  [running.value, reply.value, last.value, failure.value] = [undefined, undefined, undefined, ""];
}

watch(index, () => {
  reset();
  draft.value = draftFor(endpoint.value, refs);
});
onUnmounted(reset);

async function submit() {
  reset();
  const control = (running.value = new AbortController());
  const { signal } = control;
  const [traceId, started] = [newTraceId(tester.value), performance.now()];
  const call = { endpoint: endpoint.value, draft: draft.value, tester: tester.value, token: callerToken.value.trim() };
  reply.value = { text: "" };
  try {
    await send({ ...call, traceId, signal }, reply.value);
  } catch (error) {
    failure.value = signal.aborted ? failure.value : messageOf(error);
  }
  if (running.value === control) {
    running.value = undefined;
    last.value = { traceId, tookMs: performance.now() - started };
    callerToken.value = (call.endpoint.authFlow === "login" && tokenIn(reply.value.text)) || callerToken.value;
  }
}

const rowsOf = (text: string) => Math.min(16, text.split("\n").length);
const filesOf = (event: Event) => Array.from((event.target as HTMLInputElement).files ?? []);
</script>

<template>
  <div class="tester">
    <form class="card padded stack" aria-label="Request" @submit.prevent="submit" @keydown.ctrl.enter.prevent="submit">
      <div v-if="options.length > 1">
        <SegmentedChoice
          :model-value="options[index]?.value ?? ''"
          label="Transport"
          :options="options"
          @update:model-value="via = $event"
        />
      </div>
      <div class="row">
        <span class="chip mono" :data-tone="transportLook(endpoint.transport).tone">{{ endpoint.method }}</span>
        <input v-model="draft.path" class="grow mono" aria-label="Path" spellcheck="false" />
      </div>
      <label v-if="draft.query !== undefined" class="field">
        <span>Query</span><textarea v-model="draft.query" :rows="rowsOf(draft.query)" spellcheck="false" />
      </label>
      <label v-if="draft.json !== undefined" class="field">
        <span>{{ PAYLOADS[endpoint.transport] }}</span>
        <textarea v-model="draft.json" :rows="rowsOf(draft.json)" spellcheck="false" />
      </label>
      <label v-if="draft.rooms !== undefined" class="field"
        ><span>Rooms to join first</span><input v-model="draft.rooms" placeholder="None, or names with commas between"
      /></label>
      <label v-for="file in draft.files" :key="file.name" class="field">
        <span>{{ file.name }}</span><input
          type="file"
          :multiple="file.multiple"
          @change="file.chosen = filesOf($event)"
        />
      </label>
      <label v-if="tokenCarrier(tester) || (overSocket && tester.extractors.length)" class="field">
        <span>Caller's token</span>
        <input
          v-model="callerToken"
          type="password"
          autocomplete="off"
          placeholder="Paste one, or call the login operation"
        />
      </label>
      <details v-if="!overSocket" :open="Boolean(endpoint.headers?.length)">
        <summary class="muted">Headers</summary>
        <textarea v-model="draft.headers" aria-label="Headers" placeholder="Name: value" spellcheck="false" />
      </details>
      <div class="row">
        <button class="button primary"><Send /> Send</button>
        <button v-if="running" type="button" class="button" @click="running.abort()"><Square /> Stop</button>
      </div>
    </form>
    <ReplyPanel :reply="reply" :failure="failure" :took-ms="last?.tookMs" :trace-id="last?.traceId" />
  </div>
</template>

<style scoped>
.tester {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(360px, 100%), 1fr));
  gap: 16px;
}

.chip {
  padding: 0 10px;
  font-weight: 600;
  line-height: 30px;
}

input[type="file"] {
  padding: 3px;
}
</style>
