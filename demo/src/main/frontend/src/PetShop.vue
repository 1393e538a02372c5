<script setup lang="ts">
import NewsBar from "./widgets/NewsBar.vue";
import ShopHeader from "./widgets/ShopHeader.vue";
</script>

<template>
  <ShopHeader />
  <NewsBar />
  <main class="page">
    <RouterView />
  </main>
</template>

<style scoped>
main {
  padding-block: 2rem 3rem;
}
</style>
