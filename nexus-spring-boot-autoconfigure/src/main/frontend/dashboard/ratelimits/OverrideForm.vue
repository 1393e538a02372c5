<script setup lang="ts">
import { ref, useTemplateRef } from "vue";
import { messageOf, post } from "../api/http";
import type { Limit, OverrideLimit } from "../api/types";
import { SHARERS } from "../format/limit";
import { unitOf, UNITS } from "../format/text";
import ModalForm from "../widgets/ModalForm.vue";

const { name, current = { limit: 60, periodMs: 60_000, burst: 60, per: "CALLER" } } = defineProps<{
  name: string;
  label: string;
  current?: Limit;
}>();
const emit = defineEmits<{ saved: [] }>();

const modal = useTemplateRef("modal");
const limit = ref(current.limit);
const unitMs = ref<number>(unitOf(current.periodMs).ms);
const period = ref(current.periodMs / unitMs.value);
const burst = ref<number | "">(current.burst === current.limit ? "" : current.burst);
const per = ref(current.per);
const failure = ref("");

async function save() {
  const periodMs = period.value * unitMs.value;
  const body: OverrideLimit = { name, limit: limit.value, periodMs, burst: burst.value || undefined, per: per.value };
  try {
    await post("ratelimits/override", body);
    emit("saved");
    modal.value?.close();
  } catch (error) {
    failure.value = messageOf(error);
  }
}
</script>

<template>
  <ModalForm ref="modal" :title="`Limit for ${label}`" verb="Apply" @submit="save">
    <div class="fields">
      <label class="field"><span>Calls</span><input v-model="limit" type="number" min="1" required /></label>
      <label class="field"><span>In every</span><input v-model="period" type="number" min="1" required /></label>
      <label class="field">
        <span>Unit</span>
        <select v-model="unitMs">
          <option v-for="unit in UNITS" :key="unit.ms" :value="unit.ms">{{ unit.name }}</option>
        </select>
      </label>
      <label class="field"
        ><span>Burst</span><input v-model="burst" type="number" min="1" :placeholder="String(limit)"
      /></label>
      <label class="field wide">
        <span>Counted for</span>
        <select v-model="per">
          <option v-for="(words, value) in SHARERS" :key="value" :value="value">{{ words }}</option>
        </select>
      </label>
    </div>
    <p v-if="failure" class="notice" data-tone="bad" role="alert">{{ failure }}</p>
    <p v-else class="muted">It applies at once, and refills every caller's allowance.</p>
  </ModalForm>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: repeat(3, 1fr);
  gap: 12px;
}

.wide {
  grid-column: span 2;
}
</style>
