import { expect, test } from "vitest";
import type { Member } from "../api/types";
import { deprecations, type Refs } from "../endpoints/types";

const refs: Refs = {
  Way: {
    fields: [],
    deprecationReason: "Use Route",
    values: [{ value: "AIR" }, { value: "SEA", deprecationReason: "Use AIR" }],
  },
};

test("a member shows the reasons of itself, its type and its constants", () => {
  const way: Member = { name: "way", type: { kind: "ref", ref: "Way" }, deprecationReason: "Use route" };
  expect(deprecations(way, refs)).toEqual(["Use route", "Way: Use Route", "SEA: Use AIR"]);
});

test("a bare deprecation adds nothing to its chip", () => {
  const old: Member = { name: "old", type: { kind: "ref", ref: "Other" }, deprecationReason: "Deprecated" };
  expect(deprecations(old, refs)).toEqual([]);
});
