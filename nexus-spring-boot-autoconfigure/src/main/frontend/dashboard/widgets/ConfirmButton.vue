<script setup lang="ts">
import { ref, useTemplateRef } from "vue";
import ModalForm from "./ModalForm.vue";

defineProps<{ verb: string; question: string; consequence: string }>();
const emit = defineEmits<{ confirm: [] }>();
const asking = ref(false);
const modal = useTemplateRef("modal");

function confirm() {
  modal.value?.close();
  emit("confirm");
}
</script>

<template>
  <button class="button" @click="asking = true"><slot />{{ verb }}</button>
  <ModalForm v-if="asking" ref="modal" :title="question" :verb="verb" @submit="confirm" @close="asking = false">
    <p class="muted">{{ consequence }}</p>
  </ModalForm>
</template>
