import type { Traffic } from "../api/types";
import { CROWD, wireId, type Diagram } from "./model";

export interface Pulse {
  key: string;
  delayMs: number;
  failed: boolean;
}

/** Turns each second's calls into one to three pulses a wire, by their order of magnitude, spread over the second. */
export function pulsesOf({ cardOf }: Diagram, seconds: (Traffic & { serial: number })[]): Map<string, Pulse[]> {
  const pulses = new Map<string, Pulse[]>();
  for (const { edges, serial } of seconds) {
    const sums = new Map<string, { calls: number; errors: number }>();
    for (const edge of edges.filter((one) => one.calls)) {
      const id = wireId(cardOf.get(edge.from), cardOf.get(edge.to));
      const { calls = 0, errors = 0 } = sums.get(id) ?? {};
      // An inferred edge repeats its source's errors, which need not have happened on it.
      sums.set(id, { calls: calls + edge.calls, errors: errors + (edge.inferred ? 0 : edge.errors) });
    }
    for (const [id, { calls, errors }] of sums) {
      // One pulse a wire keeps a crowded diagram calm, and cheap to paint.
      const length = sums.size > CROWD ? 1 : Math.min(3, 1 + Math.floor(Math.log10(calls)));
      const phase = [...id].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 997, 0);
      const fresh = Array.from({ length }, (_, i) => ({
        key: `${serial}.${i}`,
        delayMs: (phase + 1000 * i) / length,
        failed: i === 0 && errors > 0,
      }));
      pulses.set(id, [...(pulses.get(id) ?? []), ...fresh]);
    }
  }
  return pulses;
}
