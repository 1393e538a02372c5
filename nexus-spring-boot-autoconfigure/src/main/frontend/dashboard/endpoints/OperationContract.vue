<script setup lang="ts">
import { Gauge, Globe, Lock, ShieldCheck } from "@lucide/vue";
import { computed } from "vue";
import type { Endpoint, Member, Operation } from "../api/types";
import { allowance, terms } from "../format/limit";
import PlaceLink from "../widgets/PlaceLink.vue";
import TitledSection from "../widgets/TitledSection.vue";
import MemberList from "./MemberList.vue";
import { innermost, typeName, type Refs } from "./types";

const { endpoint, refs } = defineProps<{ operation: Operation; endpoint: Endpoint | undefined; refs: Refs }>();

const result = computed((): Member[] => {
  const fields = innermost(endpoint?.return, refs)?.fields;
  return fields?.length ? fields : endpoint?.return ? [{ name: "value", type: endpoint.return }] : [];
});

const errors = computed(() =>
  (endpoint?.errors ?? []).map(({ reason, details }) => {
    const type = innermost(details, refs);
    return { reason, fields: type?.fields ?? [], hint: type?.description };
  }),
);
</script>

<template>
  <dl class="card padded facts">
    <dt>Access</dt>
    <dd class="row flowing">
      <span v-if="operation.authRequired" class="chip" data-tone="accent"><Lock />Signed in</span>
      <span v-for="one in operation.permissions" :key="one" class="chip" data-tone="accent"
        ><ShieldCheck />{{ one }}</span
      >
      <span v-if="!operation.authRequired && !operation.permissions.length" class="chip"><Globe />Anyone</span>
    </dd>
    <dt>Rate limit</dt>
    <dd class="row flowing">
      <template v-if="operation.rateLimit">
        <span class="chip" data-tone="accent"><Gauge />{{ allowance(operation.rateLimit) }}</span>
        <span class="muted">{{ terms(operation.rateLimit) }}</span>
      </template>
      <span v-else>None</span>
      <PlaceLink v-if="endpoint" class="link" :to="{ tab: 'ratelimits', limit: operation.id }">Change</PlaceLink>
    </dd>
    <dt>Middleware</dt>
    <dd>{{ operation.middleware.join(" → ") || "None" }}</dd>
    <dt>Runs on</dt>
    <dd>{{ operation.blocking ? "A thread that may block" : "A thread that must not block" }}</dd>
  </dl>
  <template v-if="endpoint">
    <TitledSection title="Arguments" :hint="endpoint.args ? undefined : 'It takes none.'">
      <MemberList v-if="endpoint.args?.object" class="card" :members="endpoint.args.object.fields" :refs="refs" input />
    </TitledSection>
    <TitledSection v-if="endpoint.headers?.length" title="Headers">
      <MemberList class="card" :members="endpoint.headers" :refs="refs" input />
    </TitledSection>
    <TitledSection title="Result">
      <template #actions>
        <code class="muted">{{ endpoint.stream ? "a stream of " : "" }}{{ typeName(endpoint.return) }}</code>
      </template>
      <MemberList v-if="result.length" class="card" :members="result" :refs="refs" />
    </TitledSection>
    <TitledSection v-for="error in errors" :key="error.reason" :title="`Error ${error.reason}`" :hint="error.hint">
      <MemberList v-if="error.fields.length" class="card" :members="error.fields" :refs="refs" />
    </TitledSection>
  </template>
</template>
