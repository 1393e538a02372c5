<script setup lang="ts">
defineProps<{ title: string; hint: string }>();
</script>

<template>
  <header class="row flowing">
    <div>
      <h1>{{ title }}</h1>
      <p class="muted">{{ hint }}</p>
    </div>
    <slot />
  </header>
</template>

<style scoped>
header {
  justify-content: space-between;
}
</style>
