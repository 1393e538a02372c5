<script setup lang="ts">
import { ref } from "vue";
import { useAuth, useWS } from "../sdk/nexus";

const announcement = ref("");
const offline = ref(false);
const { refresh } = useAuth();
const { on } = useWS("/chat");

on("chat.announcement", ({ text }) => (announcement.value = text));
// The client itself closes with 1000, to connect again as another visitor.
on("@close", ({ code }) => (offline.value = code !== 1000));
on("@open", () => {
  if (offline.value) {
    offline.value = false;
    // The shop keeps its sessions in memory, so a restart has ended this one.
    void refresh();
  }
});
</script>

<template>
  <div role="status">
    <p v-if="offline" class="bar offline">The shop cannot be reached. Reconnecting…</p>
    <p v-else-if="announcement" class="bar">
      {{ announcement }}
      <button class="quiet" @click="announcement = ''">Dismiss</button>
    </p>
  </div>
</template>

<style scoped>
.bar {
  padding: 0.6rem 1.25rem;
  color: white;
  background: var(--brand);
  text-align: center;
}

.offline {
  color: #5f4200;
  background: #fde9b8;
}

button {
  margin-left: 0.75rem;
  padding: 0.1rem 0.6rem;
  font-size: 0.85rem;
}
</style>
