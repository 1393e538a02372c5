import { expect, test } from "vitest";
import { inWords } from "../crons/states";
import { constraintLabels } from "../endpoints/types";
import { indented } from "../format/json";
import { allowance } from "../format/limit";
import { duration, percent, relative } from "../format/text";

test("indenting keeps every digit of a long, and the inside of strings", () => {
  expect(indented('{"id":9007199254740993,"a":["{x}, \\"y\\":"],"b":{}}')).toBe(
    '{\n  "id": 9007199254740993,\n  "a": [\n    "{x}, \\"y\\":"\n  ],\n  "b": {}\n}',
  );
  expect(indented("{not, json")).toBe("{not, json");
});

test("figures are short", () => {
  expect([0.1234, 12.34, 1500, 90_000, undefined].map(duration)).toEqual([
    "0.12 ms",
    "12.3 ms",
    "1.5 s",
    "1.5 min",
    "–",
  ]);
  expect([percent(0, 0), percent(1, 5000), percent(1, 8)]).toEqual(["0%", "<0.1%", "12.5%"]);
  expect([-125_000, 300, 5000].map((now) => relative("1970-01-01T00:00:00Z", now))).toEqual([
    "in 2 min",
    "just now",
    "5 s ago",
  ]);
});

test("a period is exact", () => {
  const per = (periodMs: number) => allowance({ limit: 5, periodMs, burst: 5, per: "IP" });
  expect([60_000, 90_000, 1500].map(per)).toEqual(["5 / min", "5 / 90 s", "5 / 1500 ms"]);
});

test("a bound of zero is a constraint", () => {
  expect(constraintLabels({ minimum: 0, minSize: 0, maxSize: 3 })).toEqual(["≥ 0", "size 0–3"]);
});

test("a schedule is put into words where it can be", () => {
  expect(["0 */5 * * * *", "0 3 * * 1", "@every 30s"].map(inWords)).toEqual([
    "Every 5 minutes",
    "At 03:00, only on Monday",
    "Every 30s",
  ]);
});
