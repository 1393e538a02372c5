import { expect, test } from "vitest";
import { connect } from "./doubles.js";

async function streamOf(count: number) {
  const { client, accept } = connect();
  const chat = client.ws("/chat");
  const items = chat.call("count");
  const socket = await accept();
  const id = socket.frames.at(-1)?.id;
  for (let data = 0; data < count; data++) {
    socket.receive({ type: "stream.next", id, data });
  }
  socket.receive({ type: "result", id, data: null });
  return items;
}

test("a call gathers at most 100,000 items of a stream", async () => {
  await expect(streamOf(100_000)).resolves.toHaveLength(100_000);
  await expect(streamOf(100_001)).rejects.toMatchObject({ code: "TOO_LARGE" });
});

test.each([1, -1])("an integer of the sign %d is exact below 2^53, in an argument and in a result", async (sign) => {
  const [largest, unsafe] = [sign * (2 ** 53 - 1), sign * 2 ** 53];
  const { client } = connect([largest, unsafe]);

  await expect(client.rest("POST", "/weigh", { id: largest })).resolves.toBe(largest);
  await expect(client.rest("POST", "/weigh", { id: unsafe })).rejects.toMatchObject({ code: "UNSAFE_INTEGER" });
  await expect(client.rest("GET", "/other")).rejects.toMatchObject({ code: "UNSAFE_INTEGER" });
});
