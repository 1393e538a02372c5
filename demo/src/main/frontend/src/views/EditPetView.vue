<script setup lang="ts">
import { useOnward } from "../onward";
import { useMutation, useQuery } from "../sdk/nexus";
import ErrorNotice from "../widgets/ErrorNotice.vue";
import PetForm, { type PetDraft } from "../widgets/PetForm.vue";

const { id } = defineProps<{ id: number }>();

const onward = useOnward();
const { data: pet, error } = useQuery("GET", "/pets/:id", () => ({ id }));
const update = useMutation("PATCH", "/pets/:id");
const removal = useMutation("DELETE", "/pets/:id");

// With the version that was read, the server refuses to overwrite what someone else has saved since.
const save = (draft: PetDraft) => onward(update.mutate({ ...draft, id, version: pet.value?.version }), "/");

function remove() {
  if (confirm(`Remove ${pet.value?.name} from the catalog?`)) {
    void onward(removal.mutate({ id }), "/");
  }
}
</script>

<template>
  <ErrorNotice v-if="error" :error />
  <PetForm
    v-else-if="pet"
    :key="pet.id"
    :title="`Edit ${pet.name}`"
    :pet
    :error="update.error.value ?? removal.error.value"
    :busy="update.loading.value"
    @save="save"
  >
    <button type="button" class="quiet danger" @click="remove">Remove</button>
  </PetForm>
</template>
