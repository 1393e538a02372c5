// What several views know about the application.
import { computed } from "vue";
import { refusal } from "../api/http";
import type { Config, Endpoints, Stats } from "../api/types";
import { feed } from "./feed";

export const config = feed<Config>(() => (refusal.value ? undefined : "config"));

export const catalog = feed<Endpoints>(() => config.data && "endpoints");

const stats = feed<Stats>(() => config.data && "stats", { everyMs: 2000 });

export const statsOf = computed(() => new Map(stats.data?.operations.map((one) => [one.operation, one])));

export interface Tally {
  calls: number;
  errors: number;
  faults: number;
}

export function tally(operations: Iterable<string>): Tally {
  const sum = { calls: 0, errors: 0, faults: 0 };
  for (const id of operations) {
    const { calls = 0, errors = 0, faults = 0 } = statsOf.value.get(id) ?? {};
    sum.calls += calls;
    sum.errors += errors;
    sum.faults += faults;
  }
  return sum;
}
