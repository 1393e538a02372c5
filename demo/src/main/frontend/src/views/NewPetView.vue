<script setup lang="ts">
import { useOnward } from "../onward";
import { useMutation } from "../sdk/nexus";
import PetForm from "../widgets/PetForm.vue";

const onward = useOnward();
const { mutate: create, loading, error } = useMutation("POST", "/pets");
</script>

<template>
  <PetForm title="Add a pet" :error :busy="loading" @save="onward(create($event), '/')" />
</template>
