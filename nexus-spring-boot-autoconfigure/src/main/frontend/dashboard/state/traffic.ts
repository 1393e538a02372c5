import { shallowRef, watch } from "vue";
import type { Traffic } from "../api/types";
import { link, onFrame } from "./live";

const KEPT_SECONDS = 60;
const AVERAGED_SECONDS = 5;

/** Picks a count out of one second's traffic. */
export type Meter = (second: Traffic) => number;

/** The last minute, oldest first. */
export const seconds = shallowRef<(Traffic & { serial: number })[]>([]);

let serial = 0;

onFrame((frame) => {
  if (frame.type === "traffic") {
    seconds.value = [...seconds.value.slice(1 - KEPT_SECONDS), { ...frame.data, serial: serial++ }];
  }
});

watch(link, (now) => now !== "live" && (seconds.value = []));

export function callsOf(operations: string[]): Meter {
  return (second) => operations.reduce((sum, id) => sum + (second.operations[id]?.calls ?? 0), 0);
}

export function publishedTo(topic: string): Meter {
  return (second) => (Object.hasOwn(second.published, topic) ? (second.published[topic] ?? 0) : 0);
}

export const allCalls: Meter = (second) => Object.values(second.operations).reduce((sum, one) => sum + one.calls, 0);

export function perSecond(meter: Meter, end = seconds.value.length): number {
  const recent = seconds.value.slice(Math.max(0, end - AVERAGED_SECONDS), end);
  const ms = recent.reduce((sum, second) => sum + second.intervalMs, 0);
  return ms ? (1000 * recent.reduce((sum, second) => sum + meter(second), 0)) / ms : 0;
}

/** The rate at each second of the last minute. */
export function series(meter: Meter): number[] {
  return seconds.value.map((_, i) => perSecond(meter, i + 1));
}
