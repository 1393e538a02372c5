<script setup lang="ts">
import { Search } from "@lucide/vue";
import { onMounted, onUnmounted, useTemplateRef } from "vue";

defineProps<{ label: string }>();
const text = defineModel<string>({ required: true });
const input = useTemplateRef("input");

function focusOnSlash(event: KeyboardEvent) {
  if (event.key === "/" && !(event.target instanceof Element && event.target.matches("input, textarea, select"))) {
    event.preventDefault();
    input.value?.select();
  }
}

onMounted(() => addEventListener("keydown", focusOnSlash));
onUnmounted(() => removeEventListener("keydown", focusOnSlash));
</script>

<template>
  <div class="search">
    <Search />
    <input ref="input" v-model="text" type="search" :aria-label="label" :placeholder="label" aria-keyshortcuts="/" />
    <kbd v-if="!text" aria-hidden="true">/</kbd>
  </div>
</template>

<style scoped>
.search {
  position: relative;
  display: flex;
  align-items: center;
}

input {
  width: 100%;
  height: 32px;
  padding-left: 31px;
}

.lucide,
kbd {
  position: absolute;
  color: var(--muted);
  pointer-events: none;
}

.lucide {
  left: 10px;
}

kbd {
  right: 7px;
  padding: 0 6px;
  border: 1px solid var(--line);
  border-radius: 5px;
  font: 11px/17px var(--mono);
}
</style>
