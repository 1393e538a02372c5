import { expect, test } from "vitest";
import type { GraphEdge, GraphNode } from "../api/types";
import { commonplace, diagramOf } from "../architecture/model";
import { pulsesOf } from "../architecture/pulses";

const calls = (from: string, to: string): GraphEdge => ({ from, to, kind: "calls" });

/** Modules `m0`, `m1` and so on, each with the services `a<n>` and `b<n>`, and a database. */
function diagram(size: number, edges: GraphEdge[]) {
  const modules = Array.from({ length: size }, (_, i) => ({ name: `m${i}` }));
  const services = modules.flatMap(({ name: module }, i) =>
    [`a${i}`, `b${i}`].map((name): GraphNode => ({ id: name, kind: "service", name, module })),
  );
  const others: GraphNode[] = [
    { id: "clients", kind: "clients", name: "clients" },
    { id: "db", kind: "resource", name: "db" },
  ];
  return diagramOf({ modules, nodes: [...services, ...others], edges }, []);
}

test("edges between two modules share a wire, and those within one have none", () => {
  const { connections } = diagram(2, [calls("a0", "a1"), calls("b0", "b1"), calls("a0", "b0")]);
  expect(connections.map(({ id, edges }) => [id, edges.length])).toEqual([["module:m0 to module:m1", 2]]);
});

test("only a crowded diagram has faint wires, and each module keeps a way in", () => {
  const faint = (size: number) => {
    const entries = Array.from({ length: size }, (_, i) => calls("clients", `a${i}`));
    return [...commonplace(diagram(size, [...entries, calls("a0", "a1"), calls("a1", "db")]))];
  };
  expect(faint(5)).toEqual([]);
  expect(faint(40)).toEqual(["clients to module:m1", "module:m1 to db"]);
});

test("pulses follow the order of magnitude, and are red only for errors that were measured", () => {
  const edges = [
    { ...calls("clients", "a0"), calls: 5000, errors: 1, inferred: false },
    { ...calls("a0", "db"), calls: 12, errors: 1, inferred: true },
  ];
  const pulses = pulsesOf(diagram(1, []), [{ serial: 0, intervalMs: 1000, operations: {}, published: {}, edges }]);
  expect([...pulses].map(([wire, own]) => [wire, own.map(({ failed }) => failed)])).toEqual([
    ["clients to module:m0", [true, false, false]],
    ["module:m0 to db", [false, false]],
  ]);
});
