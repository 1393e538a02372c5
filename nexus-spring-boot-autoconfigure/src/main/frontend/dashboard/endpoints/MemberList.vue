<script setup lang="ts">
import { ChevronDown, ChevronRight } from "@lucide/vue";
import { reactive } from "vue";
import type { Member } from "../api/types";
import { constraintLabels, deprecations, innermost, typeName, type Refs } from "./types";

const { refs } = defineProps<{ members: Member[]; refs: Refs; input?: boolean }>();

/** Types can be recursive, so nested ones open only on request. */
const opened = reactive(new Set<string>());

function nested({ type }: Member): Member[] {
  const { variants, fields = [] } = innermost(type, refs) ?? {};
  return variants?.map(({ ref }) => ({ name: "one of", type: { kind: "ref", ref }, optional: true })) ?? fields;
}

const keyOf = (member: Member) => `${member.name} ${member.type.ref}`;
</script>

<template>
  <ul>
    <li v-for="member in members" :key="keyOf(member)">
      <div class="member">
        <code class="strong wrap">{{ member.name }}</code>
        <button
          v-if="nested(member).length"
          class="link mono"
          :aria-expanded="opened.has(keyOf(member))"
          @click="opened.delete(keyOf(member)) || opened.add(keyOf(member))"
        >
          <span class="clip">{{ typeName(member.type) }}</span>
          <component :is="opened.has(keyOf(member)) ? ChevronDown : ChevronRight" />
        </button>
        <code v-else class="muted wrap">{{ typeName(member.type) }}</code>
        <div class="row flowing">
          <span v-if="input && !member.optional" class="chip" data-tone="accent">required</span>
          <span v-if="!input && member.type.optional" class="chip">nullable</span>
          <span v-if="member.default !== undefined" class="chip">default {{ member.default }}</span>
          <span v-for="label in constraintLabels(member.constraints)" :key="label" class="chip" data-tone="teal">
            <span class="clip" :title="label">{{ label }}</span>
          </span>
          <span v-for="one in innermost(member.type, refs)?.values" :key="one.value" class="chip">{{ one.value }}</span>
          <span v-if="member.deprecationReason !== undefined" class="chip" data-tone="warn">deprecated</span>
          <span v-for="reason in deprecations(member, refs)" :key="reason" class="toned wrap" data-tone="warn">
            {{ reason }}
          </span>
          <span v-if="member.description" class="muted wrap">{{ member.description }}</span>
        </div>
      </div>
      <MemberList
        v-if="opened.has(keyOf(member))"
        class="inner"
        :members="nested(member)"
        :refs="refs"
        :input="input"
      />
    </li>
  </ul>
</template>

<style scoped>
li + li {
  border-top: 1px solid var(--line);
}

.member {
  display: grid;
  min-height: 38px;
  grid-template-columns: minmax(0, 2fr) minmax(0, 2fr) minmax(0, 6fr);
  align-items: center;
  gap: 12px;
  padding: 7px 16px;
}

button {
  min-height: 24px;
}

.inner {
  margin: 0 0 8px 20px;
  border-left: 2px solid var(--line);
}
</style>
