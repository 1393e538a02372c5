<script setup lang="ts">
import { dayOf, euros } from "../format";
import { useGqlQuery, type Delivery } from "../sdk/nexus";
import ErrorNotice from "../widgets/ErrorNotice.vue";
import PetPicture from "../widgets/PetPicture.vue";

const { data: orders, error } = useGqlQuery(
  "listOrders",
  { limit: 50 },
  {
    select: {
      id: true,
      total: true,
      placedAt: true,
      delivery: true,
      pet: { name: true, species: true },
      customer: { displayName: true },
    },
  },
);

function describe(delivery: Delivery): string {
  switch (delivery.method) {
    case "pickup":
      return `Pick up on ${dayOf(delivery.day)}`;
    case "courier":
      return `Courier to ${delivery.street}, ${delivery.zip}`;
  }
}
</script>

<template>
  <div class="column stack">
    <h1>Latest orders</h1>
    <ErrorNotice :error />
    <p v-if="orders?.length === 0" class="card empty">No orders yet. <RouterLink to="/">Meet the pets</RouterLink></p>
    <ul class="stack">
      <li v-for="order in orders" :key="order.id" class="card row">
        <PetPicture v-if="order.pet" :species="order.pet.species" />
        <div class="grow">
          <h2>{{ order.pet?.name ?? "A pet that has left the catalog" }}</h2>
          <p>{{ describe(order.delivery) }}</p>
          <small class="muted">{{ order.customer?.displayName }} · {{ dayOf(order.placedAt) }}</small>
        </div>
        <strong>{{ euros(order.total) }}</strong>
      </li>
    </ul>
  </div>
</template>

<style scoped>
li {
  padding: 1rem 1.25rem;
}
</style>
