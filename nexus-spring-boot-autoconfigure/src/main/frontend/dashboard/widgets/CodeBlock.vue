<script setup lang="ts">
defineProps<{ label: string; text: string }>();
</script>

<template>
  <pre tabindex="0" role="group" :aria-label="label">{{ text }}</pre>
</template>

<style scoped>
pre {
  max-height: 340px;
  padding: 10px 12px;
  overflow: auto;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--page);
  color: var(--text);
  line-height: 1.6;
  tab-size: 2;
}
</style>
