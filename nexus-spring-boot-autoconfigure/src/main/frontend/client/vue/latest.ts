import { shallowRef } from "vue";
import { onAbort } from "./scope.js";

/** The state of a read that can be repeated. Each run aborts the one before, whose outcome is then ignored. */
export function latest<T>(life: AbortSignal, read: (signal: AbortSignal) => Promise<T>) {
  const data = shallowRef<T>();
  const error = shallowRef<unknown>(null);
  const loading = shallowRef(false);
  let current: AbortController | undefined;
  let newest = Promise.resolve();

  function cancel(): void {
    current?.abort();
    loading.value = false;
  }

  async function run(signal: AbortSignal): Promise<void> {
    let outcome: () => void;
    try {
      const value = await read(signal);
      outcome = () => {
        data.value = value;
        error.value = null;
      };
    } catch (failure) {
      outcome = () => (error.value = failure);
    }
    if (!signal.aborted) {
      loading.value = false;
      outcome();
    } else if (signal !== current?.signal) {
      // Whoever awaits this run wants fresh data, which the run that replaced it brings.
      await newest;
    }
  }

  /** Never rejects. A quiet run leaves `loading` as it is. */
  function refresh(quiet = false): Promise<void> {
    if (!life.aborted) {
      current?.abort();
      current = new AbortController();
      loading.value ||= !quiet;
      newest = run(current.signal);
    }
    return newest;
  }

  onAbort(life, cancel);
  return { data, error, loading, refresh, cancel };
}
