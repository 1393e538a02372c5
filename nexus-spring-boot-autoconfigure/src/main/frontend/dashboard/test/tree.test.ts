import { expect, test } from "vitest";
import type { Span, TraceStatus } from "../api/types";
import { culpritOf, rowsOf, ticksOf } from "../traces/tree";

function span(spanId: string, parentId?: string, status: TraceStatus = "ok"): Span {
  const error = status === "ok" ? undefined : { type: "Failure", message: spanId };
  return {
    spanId,
    parentId,
    status,
    error,
    name: spanId,
    kind: "internal",
    offsetMs: 0,
    durationMs: 1,
    attributes: {},
    events: [],
  };
}

const outline = (...spans: Span[]) => rowsOf(spans).map((row) => " ".repeat(row.depth) + row.span.spanId);

test("a span follows its parent, and one whose parent is elsewhere is a root", () => {
  expect(outline(span("a", "remote"), span("b", "a"), span("c", "a"), span("d", "b"))).toEqual([
    "a",
    " b",
    "  d",
    " c",
  ]);
});

test("spans in a loop are listed once", () => {
  expect(outline(span("a", "b"), span("b", "a"))).toEqual(["a", " b"]);
});

test("the culprit is the deepest fault, even above a refusal", () => {
  const rows = rowsOf([span("a", undefined, "error"), span("b", "a", "error"), span("c", "b", "refused")]);
  expect(culpritOf(rows)?.spanId).toBe("b");
});

test("ticks are round", () => {
  expect([ticksOf(48), ticksOf(1200)]).toEqual([
    [0, 10, 20, 30, 40],
    [0, 500, 1000],
  ]);
});
