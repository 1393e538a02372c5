<script setup lang="ts">
import { euros } from "../format";
import { useOnward } from "../onward";
import { useGqlMutation, useQuery } from "../sdk/nexus";
import DeliveryForm from "../widgets/DeliveryForm.vue";
import ErrorNotice from "../widgets/ErrorNotice.vue";
import PetPicture from "../widgets/PetPicture.vue";

const { id } = defineProps<{ id: number }>();

const onward = useOnward();
const { data: pet, error: petError } = useQuery("GET", "/pets/:id", () => ({ id }));
const { mutate: placeOrder, loading, error } = useGqlMutation("placeOrder", { select: { id: true } });
</script>

<template>
  <ErrorNotice v-if="petError" :error="petError" />
  <section v-else-if="pet" class="card panel stack">
    <h1>Check out</h1>
    <div class="row">
      <PetPicture :species="pet.species" />
      <div class="grow">
        <h2>{{ pet.name }}</h2>
        <p class="muted">{{ pet.description }}</p>
      </div>
      <strong>{{ euros(pet.price) }}</strong>
    </div>
    <p v-if="pet.sold">{{ pet.name }} has already found a home. <RouterLink to="/">See the other pets</RouterLink></p>
    <DeliveryForm
      v-else
      :error
      :busy="loading"
      @order="onward(placeOrder({ petId: id, delivery: $event }), '/orders')"
    />
  </section>
</template>
