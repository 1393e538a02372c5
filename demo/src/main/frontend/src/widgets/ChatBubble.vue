<script setup lang="ts">
import { timeOf } from "../format";
import type { ChatMessage } from "../sdk/nexus";

defineProps<{ message: ChatMessage; own: boolean }>();
</script>

<template>
  <div class="bubble" :class="{ own }">
    <small class="muted">{{ message.from }} · {{ timeOf(message.sentAt) }}</small>
    <p>{{ message.text }}</p>
  </div>
</template>

<style scoped>
.bubble {
  align-self: start;
  max-width: 80%;
  padding: 0.4rem 0.9rem 0.55rem;
  border-radius: 1rem 1rem 1rem 0.25rem;
  background: #f3f0e9;
}

.own {
  align-self: end;
  border-radius: 1rem 1rem 0.25rem;
  background: var(--brand-tint);
}
</style>
