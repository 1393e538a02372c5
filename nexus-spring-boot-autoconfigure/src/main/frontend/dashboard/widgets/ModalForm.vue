<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from "vue";

defineProps<{ title: string; verb: string }>();
const emit = defineEmits<{ submit: []; close: [] }>();
const dialog = useTemplateRef("dialog");
const id = useId();

onMounted(() => dialog.value?.showModal());

/** Closing the element, rather than only removing it, gives the focus back. */
const close = () => dialog.value?.close();

defineExpose({ close });
</script>

<template>
  <dialog ref="dialog" class="card" :aria-labelledby="id" @close="emit('close')">
    <form class="stack loose" @submit.prevent="emit('submit')">
      <h2 :id="id" class="wrap">{{ title }}</h2>
      <slot />
      <div class="row">
        <span class="grow" />
        <button type="button" class="button" @click="close">Cancel</button>
        <button class="button primary">{{ verb }}</button>
      </div>
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  position: fixed;
  width: 440px;
  padding: 22px;
  box-shadow: var(--shadow-lifted);
  color: inherit;
}

dialog::backdrop {
  background: #0b0d1266;
}
</style>
