import { computed, ref, watchEffect } from "vue";
import { stored } from "./stored";

const system = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = ref(system.matches);
system.addEventListener("change", (event) => (systemIsDark.value = event.matches));

const chosen = stored("localStorage", "nexus.dashboard.theme");

export const theme = computed(() => chosen.value || (systemIsDark.value ? "dark" : "light"));

watchEffect(() => (document.documentElement.dataset.theme = theme.value));

export function switchTheme(): void {
  chosen.value = theme.value === "dark" ? "light" : "dark";
}
