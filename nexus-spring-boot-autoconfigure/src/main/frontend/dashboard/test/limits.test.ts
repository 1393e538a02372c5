import { afterEach, expect, test, vi } from "vitest";
import type { Endpoint, GraphEdge, GraphNode } from "../api/types";
import { commonplace, diagramOf } from "../architecture/model";
import { pulsesOf } from "../architecture/pulses";
import { send, type Reply } from "../tester/exchange";

vi.mock("../api/http", () => ({}));
afterEach(() => vi.unstubAllGlobals());

/** Modules of one service each, which all use a database. */
function diagram(size: number) {
  const modules = Array.from({ length: size }, (_, i) => ({ name: `m${i}` }));
  const services = modules.map(({ name }): GraphNode => ({ id: `s${name}`, kind: "service", name, module: name }));
  const edges = services.map(({ id }): GraphEdge => ({ from: id, to: "db", kind: "calls" }));
  return diagramOf({ modules, nodes: [...services, { id: "db", kind: "resource", name: "db" }], edges }, []);
}

test("wires turn faint above 30", () => {
  expect(commonplace(diagram(30)).size).toBe(0);
  expect(commonplace(diagram(31)).size).toBe(31);
});

test.each([
  [9, 1],
  [10, 2],
  [99, 2],
  [100, 3],
])("%d calls a second make %d pulses", (calls, pulses) => {
  const edges = [{ from: "sm0", to: "db", kind: "calls" as const, calls, errors: 0, inferred: false }];

  const byWire = pulsesOf(diagram(1), [{ serial: 0, intervalMs: 1000, operations: {}, published: {}, edges }]);

  expect(byWire.get("module:m0 to db")).toHaveLength(pulses);
});

async function shown(answer: string, type: string) {
  vi.stubGlobal("location", { origin: "https://shop.test" });
  vi.stubGlobal("fetch", () => Promise.resolve(new Response(answer, { headers: { "content-type": type } })));
  const reply: Reply = { text: "" };
  await send(
    {
      endpoint: { transport: "rest", method: "GET" } as Endpoint,
      draft: { path: "/pets", headers: "", files: [] },
      tester: { baseUrl: "", relayed: false, traceIdPrefix: "", extractors: [] },
      token: "",
      traceId: "1",
      signal: new AbortController().signal,
    },
    reply,
  );
  return reply.text;
}

const longest = "x".repeat(200_000);

test("the tester shows the first 200,000 characters of an answer", async () => {
  expect(await shown(longest, "text/plain")).toBe(longest);
  expect(await shown(`${longest}y`, "text/plain")).toBe(`${longest}\n… and more`);
});

test("the tester shows the last 200,000 characters of a stream", async () => {
  expect(await shown(longest, "text/event-stream")).toBe(longest);
  expect(await shown(`y${longest}`, "text/event-stream")).toBe(longest);
});
