import { shallowRef } from "vue";
import type { FieldOptions } from "../graphql.js";
import type { CallOptions } from "../http.js";
import type { Args } from "../manifest.js";
import { useNexus } from "./nexus.js";
import { lifetime, readArgs, type ArgsSource } from "./scope.js";

export function useMutation(method: string, path: string, options?: CallOptions) {
  const client = useNexus();
  return mutation((args) => client.rest(method, path, args, options));
}

export function useGqlMutation(name: string, options?: FieldOptions) {
  const client = useNexus();
  return mutation((args) => client.mutate(name, args, options));
}

/** A write is never aborted, since nobody could then tell whether it happened. The refs follow the newest one. */
function mutation(write: (args?: Args) => Promise<unknown>) {
  const life = lifetime();
  const data = shallowRef<unknown>();
  const error = shallowRef<unknown>(null);
  const loading = shallowRef(false);
  let started = 0;
  let running = 0;

  async function mutate(args?: ArgsSource): Promise<unknown> {
    const turn = ++started;
    const counts = () => turn === started && !life.aborted;
    running++;
    loading.value = true;
    error.value = null;
    try {
      const result = await write(readArgs(args));
      if (counts()) {
        data.value = result;
      }
      return result;
    } catch (failure) {
      if (counts()) {
        error.value = failure;
      }
      throw failure;
    } finally {
      loading.value = --running > 0;
    }
  }

  return { mutate, data, error, loading };
}
