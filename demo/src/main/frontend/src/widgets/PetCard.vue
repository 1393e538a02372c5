<script setup lang="ts">
import { euros } from "../format";
import type { Pet } from "../sdk/nexus";
import { SPECIES } from "../species";
import PetPicture from "./PetPicture.vue";

defineProps<{ pet: Pet; editable: boolean }>();
</script>

<template>
  <article class="card" :class="{ sold: pet.sold }" :aria-label="pet.name">
    <PetPicture :species="pet.species" large />
    <div class="about grow">
      <div class="row">
        <h2 class="grow">{{ pet.name }}</h2>
        <strong>{{ euros(pet.price) }}</strong>
      </div>
      <p class="muted">{{ pet.description ?? SPECIES[pet.species].label }}</p>
    </div>
    <div class="actions row">
      <span v-if="pet.sold" class="badge grow">Sold</span>
      <RouterLink v-else :to="`/buy/${pet.id}`" class="button grow">Buy</RouterLink>
      <RouterLink v-if="editable" :to="`/edit/${pet.id}`" class="button quiet">Edit</RouterLink>
    </div>
  </article>
</template>

<style scoped>
article {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}

.sold img {
  filter: grayscale(0.85);
}

.about {
  padding: 1rem 1rem 0;
}

.about p {
  margin-top: 0.2rem;
  font-size: 0.9rem;
}

.actions {
  padding: 1rem;
  text-align: center;
}

.badge {
  padding: 0.55rem;
  border-radius: 0.6rem;
  color: var(--muted);
  background: #f0ede6;
  font-weight: 600;
}
</style>
