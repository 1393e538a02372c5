import assert from "node:assert/strict";
import { test as nodeTest } from "node:test";
import { WebSocket } from "ws";

export const options = { origin: process.argv[2], WebSocket };

export function test(name: string, body: () => Promise<void>): void {
  void nodeTest(name, { timeout: 15_000 }, body);
}

/** Compiles only if the expected value has the declared type, and passes only if it is the real one. */
export function same<Declared>(actual: Declared, expected: NoInfer<Declared>): void {
  assert.deepEqual(actual, expected);
}

export async function collect<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const item of items) {
    all.push(item);
  }
  return all;
}
