import { toValue, watch, type MaybeRefOrGetter } from "vue";
import type { FieldOptions } from "../graphql.js";
import type { CallOptions } from "../http.js";
import { latest } from "./latest.js";
import { useNexus } from "./nexus.js";
import { lifetime, readArgs, type ArgsSource } from "./scope.js";

export function useQuery(method: string, path: MaybeRefOrGetter<string>, args?: ArgsSource, options?: CallOptions) {
  const client = useNexus();
  return watched(
    () => [toValue(path), readArgs(args)],
    (signal) => client.rest(method, toValue(path), readArgs(args), { ...options, signal }),
    options?.signal,
  );
}

export function useGqlQuery(name: string, args?: ArgsSource, options?: FieldOptions) {
  const client = useNexus();
  return watched(
    () => [readArgs(args), options?.select],
    (signal) => client.query(name, readArgs(args), { ...options, signal }),
    options?.signal,
  );
}

function watched(inputs: () => unknown, read: (signal: AbortSignal) => Promise<unknown>, stop?: AbortSignal) {
  const life = stop ? AbortSignal.any([lifetime(), stop]) : lifetime();
  const { data, error, loading, refresh } = latest(life, read);
  watch(inputs, () => void refresh(), { deep: true, immediate: true });
  return { data, error, loading, refresh: () => refresh() };
}
