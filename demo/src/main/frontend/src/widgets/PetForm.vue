<script setup lang="ts">
import { reactive } from "vue";
import type { NexusError, Pet } from "../sdk/nexus";
import { SPECIES } from "../species";
import ErrorNotice from "./ErrorNotice.vue";
import FormField from "./FormField.vue";
import PetPicture from "./PetPicture.vue";

export type PetDraft = Pick<Pet, "name" | "species" | "price" | "description">;

const { pet } = defineProps<{ title: string; pet?: Pet; error: NexusError | null; busy: boolean }>();
const emit = defineEmits<{ save: [draft: PetDraft] }>();

const draft = reactive<PetDraft>({
  name: pet?.name ?? "",
  species: pet?.species ?? "CAT",
  price: pet?.price ?? 50,
  description: pet?.description ?? null,
});

const save = () => emit("save", { ...draft, description: draft.description || null });
</script>

<template>
  <form class="card panel stack" @submit.prevent="save">
    <div class="row">
      <PetPicture :species="draft.species" />
      <h1>{{ title }}</h1>
    </div>
    <FormField label="Name" :faults="error?.errors.name"><input v-model.trim="draft.name" /></FormField>
    <FormField label="Species">
      <select v-model="draft.species">
        <option v-for="({ label }, value) in SPECIES" :key="value" :value>{{ label }}</option>
      </select>
    </FormField>
    <FormField label="Price" :faults="error?.errors.price">
      <input v-model="draft.price" type="number" step="0.01" required />
    </FormField>
    <FormField label="Description" :faults="error?.errors.description">
      <textarea v-model.trim="draft.description" rows="3" />
    </FormField>
    <ErrorNotice :error :shown="['name', 'price', 'description']" />
    <div class="row">
      <button :disabled="busy">Save</button>
      <RouterLink to="/" class="button quiet">Cancel</RouterLink>
      <span class="grow" />
      <slot />
    </div>
  </form>
</template>
