<script setup lang="ts">
import { ArrowRight } from "@lucide/vue";
import PlaceLink from "./PlaceLink.vue";

defineProps<{ id: string | undefined }>();
</script>

<template>
  <PlaceLink v-if="id" class="link" :to="{ tab: 'traces', trace: id }">View trace <ArrowRight /></PlaceLink>
</template>

<style scoped>
.lucide {
  width: 13px;
}
</style>
