<script setup lang="ts">
import { computed, ref, watch } from "vue";
import { useCrud } from "../sdk/nexus";
import { useVisitor } from "../visitor";
import ErrorNotice from "../widgets/ErrorNotice.vue";
import PetCard from "../widgets/PetCard.vue";

const PAGE_SIZE = 12;

const { isAdmin } = useVisitor();
const sort = ref("name");
const page = ref(1);
const { items, total, loading, error } = useCrud("pets", () => ({
  sort: sort.value,
  limit: PAGE_SIZE,
  offset: (page.value - 1) * PAGE_SIZE,
}));
const pages = computed(() => Math.max(1, Math.ceil(total.value / PAGE_SIZE)));

watch(sort, () => (page.value = 1));
watch(pages, (last) => (page.value = Math.min(page.value, last)));
</script>

<template>
  <div class="stack">
    <div class="row wrap">
      <div class="title">
        <h1>Find a new friend</h1>
        <p class="muted">Arrivals, prices and sales show here as they happen.</p>
      </div>
      <select v-model="sort" aria-label="Sort">
        <option value="name">By name</option>
        <option value="price">Lowest price</option>
        <option value="-price">Highest price</option>
        <option value="-createdAt">Newest</option>
      </select>
      <RouterLink v-if="isAdmin" to="/new" class="button">Add a pet</RouterLink>
    </div>
    <ErrorNotice :error />
    <div class="pets">
      <PetCard v-for="pet in items" :key="pet.id" :pet :editable="isAdmin" />
    </div>
    <p v-if="!total && !loading && !error" class="empty">There are no pets in the shop today.</p>
    <nav v-if="pages > 1" class="row" aria-label="Pages">
      <button class="quiet" :disabled="page === 1" @click="page--">Previous</button>
      <span class="muted">Page {{ page }} of {{ pages }}</span>
      <button class="quiet" :disabled="page === pages" @click="page++">Next</button>
    </nav>
  </div>
</template>

<style scoped>
.title {
  margin-right: auto;
}

select {
  width: auto;
}

.pets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr));
  gap: 1.25rem;
}

nav {
  justify-content: center;
}
</style>
