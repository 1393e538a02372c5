<script setup lang="ts">
import { Unplug } from "@lucide/vue";
import { useTemplateRef, watchEffect } from "vue";
import type { Config } from "../api/types";
import { link, stayConnected } from "../state/live";
import ActionToast from "./ActionToast.vue";
import { tab } from "./tabs";
import TopBar from "./TopBar.vue";

const { config } = defineProps<{ config: Config }>();
const main = useTemplateRef("main");

stayConnected();
watchEffect(() => (document.title = `${tab.value.label} · ${config.name}`));
</script>

<template>
  <div class="frame">
    <button class="button skip" @click="main?.focus()">Skip to the view</button>
    <TopBar :config="config" />
    <p v-if="link === 'down'" class="outage row" data-tone="warn" role="alert">
      <Unplug /> The connection to {{ config.name }} is lost, so what you see may be out of date. Reconnecting…
    </p>
    <main ref="main" tabindex="-1"><component :is="tab.view" /></main>
    <ActionToast />
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  height: 100%;
  flex-direction: column;
}

main {
  position: relative;
  min-height: 0;
  flex: 1;
  outline: none;
}

.skip {
  position: fixed;
  z-index: 10;
  top: 10px;
  left: 10px;
}

.skip:not(:focus) {
  top: -40px;
}

.outage {
  justify-content: center;
  padding: 7px 16px;
  border-bottom: 1px solid var(--line);
  background: var(--tint);
  color: var(--tone);
  font-weight: 500;
}
</style>
