<script setup lang="ts">
import { useId } from "vue";

defineProps<{ title: string; hint?: string }>();
const id = useId();
</script>

<template>
  <section class="stack" :aria-labelledby="id">
    <header class="row flowing">
      <div class="grow">
        <h2 :id="id">{{ title }}</h2>
        <p v-if="hint" class="muted">{{ hint }}</p>
      </div>
      <slot name="actions" />
    </header>
    <slot />
  </section>
</template>
