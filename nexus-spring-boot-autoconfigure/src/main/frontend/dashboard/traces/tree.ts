import type { Span } from "../api/types";

export interface Row {
  span: Span;
  depth: number;
}

/** Each span follows its parent. Spans whose parents form a loop, as forged ids can, are still listed. */
export function rowsOf(spans: Span[]): Row[] {
  const ids = new Set(spans.map((span) => span.spanId));
  const seen = new Set<Span>();
  function below(span: Span, depth: number): Row[] {
    if (seen.has(span)) {
      return [];
    }
    seen.add(span);
    const children = spans.filter((one) => one.parentId === span.spanId);
    return [{ span, depth }, ...children.flatMap((child) => below(child, depth + 1))];
  }
  const roots = spans.filter((span) => !ids.has(span.parentId ?? ""));
  return [...roots, ...spans].flatMap((span) => below(span, 0));
}

/** Where a failure began: the deepest span with an error, and the server's own fault before a refusal. */
export function culpritOf(rows: Row[]): Span | undefined {
  const weight = ({ span }: Row) => (span.status === "error" ? 1 : 0);
  return rows.filter(({ span }) => span.error).sort((a, b) => weight(b) - weight(a) || b.depth - a.depth)[0]?.span;
}

/** Round offsets for the axis. */
export function ticksOf(totalMs: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(totalMs / 5));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude * 5 >= totalMs) ?? 10);
  return Array.from({ length: Math.ceil((0.93 * totalMs) / step) }, (_, i) => i * step);
}
