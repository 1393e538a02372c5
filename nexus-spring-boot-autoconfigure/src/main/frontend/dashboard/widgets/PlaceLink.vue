<script setup lang="ts">
import { go, hrefOf, type Place } from "../state/place";

const { to } = defineProps<{ to: Place }>();

function follow(event: MouseEvent) {
  if (!(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)) {
    event.preventDefault();
    go(to);
  }
}
</script>

<template>
  <a :href="hrefOf(to)" @click="follow"><slot /></a>
</template>
