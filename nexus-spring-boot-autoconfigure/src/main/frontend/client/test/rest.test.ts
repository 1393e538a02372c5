import { describe, expect, test } from "vitest";
import { NexusError } from "../client.js";
import { collect, connect, eventStream, json } from "./doubles.js";

describe("requests", () => {
  test("text stays text in the path and the query", async () => {
    const { client, last } = connect([1]);

    await client.rest("GET", "/pets/:id/*file", {
      id: "a/b?c#%:x",
      file: "d e/$&",
      q: "&=+",
      tag: [1, 2],
      at: { x: 1 },
      no: null,
    });

    expect(last().url).toBe(
      "https://shop.test/api/pets/a%2Fb%3Fc%23%25%3Ax/d%20e/%24%26?q=%26%3D%2B&tag=1&tag=2&at=%7B%22x%22%3A1%7D",
    );
  });

  test.each([
    ["/pets/:id", "."],
    ["/pets/:id", ".."],
    ["/pets/:id", ""],
    ["/pets/:id", undefined],
    ["/pets/:id", "\ud800"],
    ["/files/*id", "a/../../admin"],
  ])("%s refuses %j, which would reach another route", async (path, id) => {
    const { client, sent } = connect();

    await expect(client.rest("DELETE", path, { id })).rejects.toMatchObject({
      code: "INVALID_INPUT",
      errors: { id: {} },
    });
    expect(sent).toEqual([]);
  });

  test("the body keeps null and leaves out path variables", async () => {
    const { client, last } = connect([1]);

    await client.rest("PATCH", "/pets/:id", { id: 1, name: null, age: undefined });

    expect(last().body).toBe('{"name":null}');
    expect(last().headers.get("Content-Type")).toBe("application/json");
  });

  test("an argument that is the whole body is sent alone", async () => {
    const { client, last } = connect([1, 1, 1]);

    await client.rest("POST", "/batch", { ids: [1, 2], q: "a" });
    expect([last().url, last().body]).toEqual(["https://shop.test/api/batch?q=a", "[1,2]"]);
    await client.rest("POST", "/hook", { payload: "Zoë" });
    expect(await (last().body as Blob).text()).toBe("Zoë");
    await client.rest("POST", "/blob", { bytes: "/wAB" });
    expect([...new Uint8Array(await (last().body as Blob).arrayBuffer())]).toEqual([255, 0, 1]);
  });

  test("a lone item with a comma is not taken for a list", async () => {
    const { client, last } = connect([1]);

    await client.rest("GET", "/notes", { tags: ["a,b"] });

    expect(last().url).toBe("https://shop.test/api/notes?tags%5B%5D=a%2Cb");
  });

  test("a file makes the body a form", async () => {
    const { client, last } = connect([1]);

    await client.rest("POST", "/photos", { photos: [new File(["a"], "a.png"), new Blob(["b"])], caption: "Rex" });

    const form = last().body as FormData;
    expect(form.getAll("photos")).toMatchObject([{ name: "a.png" }, { size: 1 }]);
    expect(form.get("caption")).toBe("Rex");
    expect(last().headers.has("Content-Type")).toBe(false);
  });
});

describe("responses", () => {
  test("no content is undefined, and a download is a Blob even if it holds JSON", async () => {
    const { client } = connect([new Response(null, { status: 202 }), new Response("a,b"), json("{}")]);

    expect(await client.rest("POST", "/jobs")).toBeUndefined();
    expect(await client.rest("GET", "/report")).toBeInstanceOf(Blob);
    expect(await client.rest("GET", "/export")).toBeInstanceOf(Blob);
  });

  test("a problem becomes a NexusError", async () => {
    const payload = { detail: "Bad", code: "INVALID_INPUT", errors: { name: ["is required"] }, traceId: "t1" };
    const { client } = connect([json(JSON.stringify(payload), 400)]);

    const error = await client.rest("POST", "/pets").catch((failure: unknown) => failure);

    expect(error).toBeInstanceOf(NexusError);
    const { detail: message, ...shared } = payload;
    expect(error).toMatchObject({ ...shared, message, status: 400, endpoint: "POST /pets", payload });
  });

  test("a proxy's page gets the code of its status", async () => {
    const { client } = connect([new Response("<h1>", { status: 503, headers: { "Retry-After": "7" } })]);

    await expect(client.rest("GET", "/pets")).rejects.toMatchObject({
      code: "UNAVAILABLE",
      retryAfter: 7,
      payload: "<h1>",
    });
  });

  test("a network failure has status 0, and an abort rejects with its reason", async () => {
    const { client, last } = connect([new TypeError("fetch failed")]);
    const controller = new AbortController();

    await expect(client.rest("GET", "/pets")).rejects.toMatchObject({ code: "NETWORK", status: 0 });
    const call = client.rest("GET", "/pets", {}, { signal: controller.signal });
    await expect.poll(() => last().signal).toBe(controller.signal);
    controller.abort("enough");
    last().answer(new Error("aborted"));
    await expect(call).rejects.toBe("enough");
  });
});

describe("large numbers", () => {
  test.each(["9007199254740993", "-9007199254740993", "1".repeat(400)])(
    "an integer is never rounded",
    async (literal) => {
      const { client } = connect([json(`{"pets":[{"note":"\\\\","id":${literal}}]}`)]);

      await expect(client.rest("GET", "/pets")).rejects.toMatchObject({
        code: "UNSAFE_INTEGER",
        message: expect.stringMatching(/pets\[0]\.id .*@JsonFormat\(shape = STRING\)/),
      });
    },
  );

  test("doubles, strings and safe integers pass", async () => {
    const text = '[9007199254740991,1.0E20,12345678901234567890.5,0.12345678901234567,"\\" 9007199254740993"]';

    expect(await connect([json(text)]).client.rest("GET", "/pets")).toEqual(JSON.parse(text));
  });

  test("an argument may be large only if it is a double or a bigint", async () => {
    const { client, last } = connect([1]);

    await expect(client.rest("POST", "/weigh", { id: 2 ** 53 })).rejects.toMatchObject({ code: "UNSAFE_INTEGER" });
    await expect(client.rest("GET", "/other/:id", { id: 2 ** 60 })).rejects.toMatchObject({ code: "UNSAFE_INTEGER" });
    await expect(client.rest("POST", "/weigh", { grams: [NaN] })).rejects.toThrow("grams[0] must be a finite number");
    await client.rest("POST", "/weigh", { id: 9007199254740993n, grams: [1e17] });
    expect(last().body).toBe('{"id":9007199254740993,"grams":[100000000000000000]}');
  });
});

describe("server-sent events", () => {
  test("events are read wherever the chunks end", async () => {
    const bytes = Buffer.from(': hi\n\ndata: ["é",\r\ndata:2]\r\n\r\nevent:named\rid:1\rdata:3\r\rdata:4');
    const { response } = eventStream(...[...bytes].map((byte) => Uint8Array.of(byte)));

    expect(await collect(connect([response]).client.sse("/changes"))).toEqual([["é", 2], 3]);
  });

  test("leaving the loop ends the request", async () => {
    const { response, state } = eventStream("data:1\n\n", "data:2\n\n", "data:3\n\n", "data:4\n\n");
    const items = connect([response]).client.sse("/changes");

    await items.next();
    await items.return(undefined);

    expect(state.cancelled).toBe(true);
  });

  test.each([
    ['event:error\ndata:{"status":409,"code":"CONFLICT"}\n\n', { code: "CONFLICT", status: 409 }],
    ['data:{"id":9007199254740993}\n\n', { code: "UNSAFE_INTEGER" }],
  ])("%j throws", async (text, error) => {
    await expect(collect(connect([eventStream(text).response]).client.sse("/changes"))).rejects.toMatchObject(error);
  });
});
