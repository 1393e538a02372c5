<script setup lang="ts">
import { reactive } from "vue";
import type { DeliveryInput, NexusError } from "../sdk/nexus";
import ErrorNotice from "./ErrorNotice.vue";
import FormField from "./FormField.vue";

defineProps<{ error: NexusError | null; busy: boolean }>();
const emit = defineEmits<{ order: [delivery: DeliveryInput] }>();

const form = reactive({ method: "pickup" as DeliveryInput["method"], day: "", street: "", zip: "" });

function order() {
  const { method, day, street, zip } = form;
  emit("order", method === "pickup" ? { method, day } : { method, street, zip });
}
</script>

<template>
  <form class="stack" @submit.prevent="order">
    <div class="row" role="radiogroup" aria-label="Delivery">
      <label class="choice row grow"
        ><input v-model="form.method" type="radio" name="method" value="pickup" />Pick up</label
      >
      <label class="choice row grow"
        ><input v-model="form.method" type="radio" name="method" value="courier" />Courier</label
      >
    </div>
    <FormField v-if="form.method === 'pickup'" label="Day" :faults="error?.errors['delivery.day']">
      <input v-model="form.day" type="date" required />
    </FormField>
    <template v-else>
      <FormField label="Street" :faults="error?.errors['delivery.street']">
        <input v-model.trim="form.street" autocomplete="street-address" />
      </FormField>
      <FormField label="Postcode" :faults="error?.errors['delivery.zip']">
        <input v-model.trim="form.zip" autocomplete="postal-code" inputmode="numeric" />
      </FormField>
    </template>
    <ErrorNotice :error :shown="['delivery.day', 'delivery.street', 'delivery.zip']" />
    <button :disabled="busy">Place order</button>
  </form>
</template>

<style scoped>
.choice {
  padding: 0.7rem 0.9rem;
  border: 1px solid var(--line);
  border-radius: 0.6rem;
  font-weight: 600;
  cursor: pointer;
}

.choice:has(:checked) {
  border-color: var(--brand);
  background: var(--brand-tint);
}

.choice input {
  margin: 0;
}
</style>
