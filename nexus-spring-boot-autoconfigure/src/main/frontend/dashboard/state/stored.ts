import { ref, watch, type Ref } from "vue";

/** A text that outlives a reload. Where the browser refuses storage, it lasts as long as the page. */
export function stored(storage: "localStorage" | "sessionStorage", key: string): Ref<string> {
  const value = ref("");
  try {
    const store = window[storage];
    value.value = store.getItem(key) ?? "";
    watch(value, (now) => (now ? store.setItem(key, now) : store.removeItem(key)));
  } catch {
    return value;
  }
  return value;
}
