<script setup lang="ts">
import { Lock, Moon, Sun } from "@lucide/vue";
import { ApiError, refusal, token } from "../api/http";
import type { Config } from "../api/types";
import { link } from "../state/live";
import { switchTheme, theme } from "../state/theme";
import PlaceLink from "../widgets/PlaceLink.vue";
import logo from "./logo.svg";
import { tab, TABS } from "./tabs";

const LINKS = {
  connecting: { label: "Connecting", tone: "neutral" },
  live: { label: "Live", tone: "good" },
  down: { label: "Disconnected", tone: "warn" },
} as const;

defineProps<{ config: Config }>();

function lock() {
  token.value = "";
  refusal.value = new ApiError(401, "Locked");
}
</script>

<template>
  <header>
    <div class="row brand">
      <img :src="logo" alt="Nexus" width="24" height="24" />
      <span class="name clip">{{ config.name }}</span>
      <span v-if="config.version" class="muted small clip">{{ config.version }}</span>
      <span v-if="config.deployment" class="chip" title="This process's deployment unit">{{ config.deployment }}</span>
    </div>
    <nav aria-label="Views">
      <PlaceLink
        v-for="one in TABS"
        :key="one.id"
        :to="{ tab: one.id }"
        :aria-current="one === tab ? 'page' : undefined"
      >
        <component :is="one.icon" />{{ one.label }}
      </PlaceLink>
    </nav>
    <div class="row tools">
      <span class="chip" role="status" :data-tone="LINKS[link].tone"><i class="dot" />{{ LINKS[link].label }}</span>
      <button v-if="token" class="button quiet square" aria-label="Lock" title="Forget the token" @click="lock">
        <Lock />
      </button>
      <button
        class="button quiet square"
        :aria-label="theme === 'dark' ? 'Use the light theme' : 'Use the dark theme'"
        @click="switchTheme"
      >
        <component :is="theme === 'dark' ? Sun : Moon" />
      </button>
    </div>
  </header>
</template>

<style scoped>
header {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto minmax(max-content, 1fr);
  align-items: center;
  gap: 6px 20px;
  padding: 10px 14px 10px 20px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

.name {
  font-size: 14.5px;
  font-weight: 620;
  letter-spacing: -0.01em;
}

nav {
  display: flex;
  gap: 2px;
  overflow-x: auto;
}

nav a {
  display: flex;
  align-items: center;
  gap: 7px;
  padding: 0 12px;
  border-radius: 8px;
  color: var(--muted);
  font-weight: 520;
  line-height: 32px;
  white-space: nowrap;
}

nav a:hover {
  background: var(--raised);
  color: var(--text);
}

nav a[aria-current] {
  background: var(--accent-tint);
  color: var(--accent);
}

.tools {
  justify-content: end;
}

.tools .chip {
  gap: 6px;
  padding: 1px 9px;
  border-radius: 11px;
}

@media (width < 1060px) {
  header {
    grid-template-columns: minmax(0, 1fr) auto;
  }

  nav {
    grid-area: 2 / 1 / 3 / 3;
  }
}
</style>
