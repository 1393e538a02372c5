<script setup lang="ts">
import { onMounted, ref, useTemplateRef } from "vue";
import { refusal, token, type ApiError } from "../api/http";
import logo from "./logo.svg";

defineProps<{ refused: ApiError }>();
const typed = ref("");
const input = useTemplateRef("input");

onMounted(() => input.value?.focus());

function enter() {
  token.value = typed.value.trim();
  refusal.value = undefined;
}
</script>

<template>
  <main>
    <form class="card stack loose" @submit.prevent="enter">
      <img :src="logo" alt="Nexus" width="36" height="36" />
      <div>
        <h1>{{ refused.status === 401 ? "This dashboard is locked" : "This dashboard is closed to you" }}</h1>
        <p v-if="refused.status === 401" class="muted">Enter its token. This tab remembers it until you close it.</p>
      </div>
      <p v-if="token || refused.status !== 401" class="notice" data-tone="bad" role="alert">
        {{ refused.status === 401 ? "That token was not accepted." : refused.message }}
      </p>
      <label class="field">
        <span>Token</span>
        <input
          ref="input"
          v-model="typed"
          type="password"
          required
          autocomplete="off"
          pattern="[ -~]+"
          title="A token has only ASCII characters."
        />
      </label>
      <button class="button primary">Unlock</button>
    </form>
  </main>
</template>

<style scoped>
main {
  display: grid;
  height: 100%;
  padding: 16px;
  place-items: center;
}

form {
  width: min(400px, 100%);
  padding: 28px;
  box-shadow: var(--shadow-lifted);
}

input,
button {
  height: 36px;
}
</style>
