<script setup lang="ts">
import { ArrowRight } from "@lucide/vue";
import type { Span } from "../api/types";
import { duration } from "../format/text";
import { STATUS_TONES } from "../format/tones";
import { statsOf } from "../state/application";
import CodeBlock from "../widgets/CodeBlock.vue";
import FactList from "../widgets/FactList.vue";
import PlaceLink from "../widgets/PlaceLink.vue";

defineProps<{ span: Span }>();
</script>

<template>
  <section class="card padded stack" aria-label="Span">
    <header class="row flowing">
      <h3 class="wrap">{{ span.name }}</h3>
      <span class="chip">{{ span.kind }}</span>
      <span v-if="span.unit" class="chip">{{ span.unit }}</span>
      <span class="grow muted">{{ duration(span.durationMs) }}, from {{ duration(span.offsetMs) }}</span>
      <PlaceLink
        v-if="span.operation && statsOf.has(span.operation)"
        class="link"
        :to="{ tab: 'endpoints', op: span.operation }"
      >
        Operation <ArrowRight />
      </PlaceLink>
    </header>
    <FactList :facts="span.attributes" />
    <ol v-if="span.events.length" aria-label="Events">
      <li v-for="(event, i) in span.events" :key="i" class="wrap">
        <span class="muted">At {{ duration(event.offsetMs) }}:</span> {{ event.name }}
      </li>
    </ol>
    <template v-if="span.error">
      <CodeBlock v-if="span.error.stack" label="Stack trace" :text="span.error.stack" />
      <p v-else class="toned wrap" :data-tone="STATUS_TONES[span.status]">
        {{ span.error.type }}: {{ span.error.message }}
      </p>
    </template>
  </section>
</template>
