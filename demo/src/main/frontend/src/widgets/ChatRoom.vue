<script setup lang="ts">
import { ref, shallowRef, useTemplateRef, watch } from "vue";
import { useRoom } from "../room";
import { useNexus, type NexusError } from "../sdk/nexus";
import { useVisitor } from "../visitor";
import ChatBubble from "./ChatBubble.vue";
import ErrorNotice from "./ErrorNotice.vue";

const { room } = defineProps<{ room: string }>();

const { user, isAdmin } = useVisitor();
const { messages, ready, error: roomError, say } = useRoom(room);
const text = ref("");
const error = shallowRef<NexusError | null>(null);
const log = useTemplateRef("log");

const announce = (text: string) => useNexus().rest("POST", "/chat/announcements", { text });

async function submit(deliver: (text: string) => Promise<void>) {
  const written = text.value;
  text.value = "";
  error.value = null;
  try {
    await deliver(written);
  } catch (failure) {
    text.value ||= written;
    error.value = failure as NexusError;
  }
}

watch(messages, () => log.value?.scrollTo({ top: log.value.scrollHeight }), { flush: "post" });
</script>

<template>
  <section class="card stack">
    <div ref="log" class="log" role="log">
      <ChatBubble v-for="[key, message] in messages" :key :message :own="message.from === user?.id" />
      <p v-if="ready && !messages.size" class="empty">Nobody has said anything here yet.</p>
    </div>
    <ErrorNotice :error="error ?? roomError" />
    <form class="row wrap" @submit.prevent="submit(say)">
      <input
        v-model.trim="text"
        aria-label="Message"
        :placeholder="`Write as ${user?.id ?? 'guest'}`"
        maxlength="500"
      />
      <button :disabled="!ready || !text">Send</button>
      <button v-if="isAdmin" type="button" class="quiet" :disabled="!text" @click="submit(announce)">Announce</button>
    </form>
  </section>
</template>

<style scoped>
section {
  padding: 1.25rem;
}

.log {
  display: flex;
  flex-direction: column;
  gap: 0.6rem;
  height: clamp(12rem, 50vh, 28rem);
  overflow-y: auto;
}

input {
  flex: 1 1 11rem;
}

.empty {
  margin: auto;
}
</style>
