import type { Limit } from "../api/types";
import { count, unitOf } from "./text";

export const SHARERS: Record<Limit["per"], string> = {
  CALLER: "each caller",
  IP: "each IP address",
  ALL: "all callers together",
};

/** Such as `10 / min` or `5 / 30 s`. */
export function allowance({ limit, periodMs }: Limit): string {
  const unit = unitOf(periodMs);
  return `${count(limit)} / ${periodMs === unit.ms ? "" : `${periodMs / unit.ms} `}${unit.symbol}`;
}

export function terms({ burst, per }: Limit): string {
  return `burst ${count(burst)}, ${SHARERS[per]}`;
}
