import { getCurrentScope, onScopeDispose, toValue, unref, type MaybeRefOrGetter } from "vue";
import type { Args } from "../manifest.js";

export type ArgsSource = MaybeRefOrGetter<Args | undefined>;

/** Returns a signal that aborts when the calling component unmounts, or its effect scope stops. */
export function lifetime(): AbortSignal {
  const controller = new AbortController();
  if (getCurrentScope()) {
    onScopeDispose(() => controller.abort());
  }
  return controller.signal;
}

export function onAbort(signal: AbortSignal, action: () => void): void {
  signal.addEventListener("abort", action, { once: true });
}

/** Reads arguments that are a ref or a getter, or whose members are refs. */
export function readArgs(source: ArgsSource): Args | undefined {
  const args = toValue(source);
  return args && Object.fromEntries(Object.entries(args).map(([name, value]) => [name, unref(value)]));
}
