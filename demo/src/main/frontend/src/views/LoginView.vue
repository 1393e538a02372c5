<script setup lang="ts">
import { reactive } from "vue";
import { useRoute } from "vue-router";
import { useOnward } from "../onward";
import { useAuth } from "../sdk/nexus";
import ErrorNotice from "../widgets/ErrorNotice.vue";
import FormField from "../widgets/FormField.vue";

const route = useRoute();
const onward = useOnward();
const { login, loading, error } = useAuth();
const credentials = reactive({ username: "", password: "" });

function submit() {
  const { next } = route.query;
  return onward(login(credentials), typeof next === "string" ? next : "/");
}
</script>

<template>
  <form class="card panel stack" @submit.prevent="submit">
    <h1>Log in</h1>
    <p class="muted">
      Buy as <strong>customer</strong>, or edit the catalog as <strong>admin</strong>. The sample password is
      <strong>petshop</strong>.
    </p>
    <FormField label="Username">
      <input v-model.trim="credentials.username" autocomplete="username" autocapitalize="none" required />
    </FormField>
    <FormField label="Password">
      <input v-model="credentials.password" type="password" autocomplete="current-password" required />
    </FormField>
    <ErrorNotice :error />
    <button :disabled="loading">Log in</button>
  </form>
</template>
