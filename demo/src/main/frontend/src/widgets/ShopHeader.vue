<script setup lang="ts">
import { useRouter } from "vue-router";
import { useVisitor } from "../visitor";

const router = useRouter();
const { user, loading, logout } = useVisitor();

async function leave() {
  await router.push("/");
  // The client forgets the token even if the server cannot be told.
  await logout().catch(() => undefined);
}
</script>

<template>
  <header>
    <div class="page row wrap">
      <RouterLink to="/" class="brand row"><img src="/paw.svg" alt="" width="32" height="32" />Pet shop</RouterLink>
      <nav class="row grow">
        <RouterLink to="/">Pets</RouterLink>
        <RouterLink to="/orders">Orders</RouterLink>
        <RouterLink to="/chat">Chat</RouterLink>
      </nav>
      <template v-if="user">
        <span class="name muted">{{ user.displayName }}</span>
        <button class="quiet" @click="leave">Log out</button>
      </template>
      <RouterLink v-else-if="!loading" to="/login" class="button quiet">Log in</RouterLink>
    </div>
  </header>
</template>

<style scoped>
header {
  border-bottom: 1px solid var(--line);
  background: white;
}

.page {
  min-height: 4.25rem;
  padding-block: 0.75rem;
}

.brand {
  margin-right: 1rem;
  color: inherit;
  font-size: 1.2rem;
  font-weight: 700;
  text-decoration: none;
}

nav {
  gap: 0.25rem;
}

nav a {
  padding: 0.35rem 0.85rem;
  border-radius: 1rem;
  color: var(--muted);
  font-weight: 600;
  text-decoration: none;
}

nav a[aria-current] {
  color: var(--brand);
  background: var(--brand-tint);
}

@media (width < 44rem) {
  .brand {
    margin-right: auto;
  }

  nav {
    order: 1;
    flex-basis: 100%;
  }

  .name {
    display: none;
  }
}
</style>
