<template>
  <section class="card panel stack">
    <h1>No such page</h1>
    <p class="muted">The address may have a typo. <RouterLink to="/">Back to the pets</RouterLink></p>
  </section>
</template>
