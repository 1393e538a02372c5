<script setup lang="ts">
defineProps<{ label: string; faults?: string[] }>();
</script>

<template>
  <div :class="{ invalid: faults }">
    <label>
      <span>{{ label }}</span>
      <slot />
    </label>
    <p v-for="fault in faults" :key="fault" role="alert">{{ label }} {{ fault }}</p>
  </div>
</template>

<style scoped>
span {
  display: block;
  margin-bottom: 0.25rem;
  font-size: 0.9rem;
  font-weight: 600;
}

.invalid :deep(:is(input, select, textarea)) {
  border-color: var(--danger);
}

p {
  margin-top: 0.25rem;
  color: var(--danger);
  font-size: 0.875rem;
}
</style>
