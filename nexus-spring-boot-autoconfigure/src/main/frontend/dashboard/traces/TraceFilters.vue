<script setup lang="ts">
import { X } from "@lucide/vue";
import { catalog } from "../state/application";
import { parameter } from "../state/place";
import SearchBox from "../widgets/SearchBox.vue";

const [text, status, module, slowerThan, operation] = [
  parameter("q"),
  parameter("status"),
  parameter("module"),
  parameter("min"),
  parameter("op"),
];
</script>

<template>
  <SearchBox v-model="text" label="Search by name, error or trace id" />
  <div class="row">
    <select v-model="status" class="grow" aria-label="Outcome">
      <option value="">Any outcome</option>
      <option value="ok">OK</option>
      <option value="failed">Not OK</option>
      <option value="refused">Refused</option>
      <option value="error">Failed</option>
    </select>
    <select v-model="module" class="grow" aria-label="Module">
      <option value="">Any module</option>
      <option v-for="one in catalog.data?.modules" :key="one.name">{{ one.name }}</option>
    </select>
    <select v-model="slowerThan" class="grow" aria-label="Duration">
      <option value="">Any duration</option>
      <option value="10">10 ms or more</option>
      <option value="100">100 ms or more</option>
      <option value="1000">1 s or more</option>
    </select>
  </div>
  <div v-if="operation" class="row">
    <button class="button" :aria-label="`Stop filtering by ${operation}`" @click="operation = ''">
      {{ operation }} <X />
    </button>
  </div>
</template>
