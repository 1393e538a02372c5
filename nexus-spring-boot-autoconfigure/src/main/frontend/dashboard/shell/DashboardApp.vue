<script setup lang="ts">
import { refusal } from "../api/http";
import { config } from "../state/application";
import FeedState from "../widgets/FeedState.vue";
import AppFrame from "./AppFrame.vue";
import TokenGate from "./TokenGate.vue";
</script>

<template>
  <TokenGate v-if="refusal" :refused="refusal" />
  <AppFrame v-else-if="config.data" :config="config.data" />
  <main v-else><FeedState :of="config" what="the dashboard" /></main>
</template>
