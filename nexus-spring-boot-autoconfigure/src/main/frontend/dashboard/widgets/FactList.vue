<script setup lang="ts">
defineProps<{ facts: Record<string, string> }>();
</script>

<template>
  <dl v-if="Object.keys(facts).length" class="facts mono">
    <template v-for="(value, name) in facts" :key="name">
      <dt>{{ name }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>
