<script setup lang="ts">
import { CircleAlert, CircleCheck, X } from "@lucide/vue";
import { outcome } from "../state/actions";
</script>

<template>
  <div role="status">
    <div v-if="outcome" class="card row" :data-tone="outcome.failed ? 'bad' : 'good'">
      <component :is="outcome.failed ? CircleAlert : CircleCheck" class="toned" />
      <span class="wrap">{{ outcome.text }}</span>
      <button class="button quiet square" aria-label="Dismiss" @click="outcome = undefined"><X /></button>
    </div>
  </div>
</template>

<style scoped>
.card {
  position: fixed;
  z-index: 10;
  right: 20px;
  bottom: 20px;
  max-width: min(480px, 90vw);
  padding: 6px 6px 6px 14px;
  box-shadow: var(--shadow-lifted);
}
</style>
