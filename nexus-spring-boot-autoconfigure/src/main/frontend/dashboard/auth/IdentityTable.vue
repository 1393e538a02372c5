<script setup lang="ts">
import type { Auth } from "../api/types";
import TimeAgo from "../widgets/TimeAgo.vue";

defineProps<{ identities: Auth["identities"] }>();
defineEmits<{ invalidate: [key: string, id: string] }>();
</script>

<template>
  <table>
    <thead>
      <tr>
        <th>Identity</th>
        <th>Roles and scopes</th>
        <th>Token's hash</th>
        <th>Leaves the cache</th>
        <th>Expires</th>
        <th><span class="unseen">Actions</span></th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="one in identities" :key="one.key">
        <th scope="row" class="strong wrap">{{ one.id }}</th>
        <td>
          <div class="row flowing">
            <span v-for="role in one.roles" :key="role" class="chip" data-tone="accent">{{ role }}</span>
            <span v-for="scope in one.scopes" :key="scope" class="chip">{{ scope }}</span>
            <span v-if="!one.roles.length && !one.scopes.length" class="muted">None</span>
          </div>
        </td>
        <td class="mono muted">{{ one.key }}</td>
        <td><TimeAgo :at="one.cachedUntil" /></td>
        <td><TimeAgo v-if="one.expiresAt" :at="one.expiresAt" /><span v-else class="muted">Not stated</span></td>
        <td class="number"><button class="button" @click="$emit('invalidate', one.key, one.id)">Invalidate</button></td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
tbody :is(th, td) {
  padding-block: 7px;
}
</style>
