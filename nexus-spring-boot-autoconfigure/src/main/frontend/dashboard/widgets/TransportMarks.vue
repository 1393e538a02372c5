<script setup lang="ts">
import { computed } from "vue";
import { transportLook } from "../format/tones";

const { of } = defineProps<{ of: { transport: string }[] }>();
const looks = computed(() => [...new Set(of.map((one) => one.transport))].map(transportLook));
</script>

<template>
  <span class="marks">
    <span v-for="look in looks" :key="look.label" class="toned" :data-tone="look.tone">{{ look.label }}</span>
  </span>
</template>

<style scoped>
.marks {
  display: inline-flex;
  flex: none;
  gap: 5px;
  font-size: 9.5px;
  font-weight: 650;
  letter-spacing: 0.03em;
}
</style>
