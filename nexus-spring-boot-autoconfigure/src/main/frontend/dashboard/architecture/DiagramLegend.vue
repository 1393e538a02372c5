<template>
  <ul class="card row muted small" aria-label="Legend">
    <li class="row"><i class="line" />Calls</li>
    <li class="row"><i class="line dashed" />Events</li>
    <li class="row"><i class="dot" data-tone="accent" />Traffic</li>
    <li class="row"><i class="dot" data-tone="warn" />Refused</li>
    <li class="row"><i class="dot" data-tone="bad" />Failed</li>
  </ul>
</template>

<style scoped>
ul {
  height: 34px;
  gap: 16px;
  padding: 0 14px;
  overflow: hidden;
  border-radius: 9px;
}

li {
  flex: none;
  gap: 6px;
}

.line {
  width: 18px;
  border-top: 2px solid var(--wire);
}

.dashed {
  border-top-style: dashed;
}

@media (width < 600px) {
  ul {
    display: none;
  }
}
</style>
