<script setup lang="ts">
import { computed, ref } from "vue";
import { useQuery } from "../sdk/nexus";
import ChatRoom from "../widgets/ChatRoom.vue";
import ErrorNotice from "../widgets/ErrorNotice.vue";

const { data: rooms, error } = useQuery("GET", "/chat/rooms");
const chosen = ref<string>();
const room = computed(() => chosen.value ?? rooms.value?.[0]);
</script>

<template>
  <div class="column stack">
    <div class="row">
      <h1 class="grow">Chat</h1>
      <button
        v-for="name in rooms"
        :key="name"
        :class="{ quiet: name !== room }"
        :aria-pressed="name === room"
        @click="chosen = name"
      >
        # {{ name }}
      </button>
    </div>
    <ErrorNotice :error />
    <ChatRoom v-if="room" :key="room" :room />
  </div>
</template>
