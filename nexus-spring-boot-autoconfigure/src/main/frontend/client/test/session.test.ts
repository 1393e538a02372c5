import { afterEach, describe, expect, test, vi } from "vitest";
import { localStorageTokenStore } from "../client.js";
import { connect, problem } from "./doubles.js";
import { shop } from "./shop.js";

const partial = { ...shop, partial: true, endpoints: [], crud: [] };

afterEach(() => vi.unstubAllGlobals());

describe("the manifest", () => {
  test("calls share one request for it, and a failed one is tried again", async () => {
    const { client, sent } = connect([new Error("down"), partial, 1, 2], { manifest: undefined });

    await expect(client.ready()).rejects.toMatchObject({ code: "NETWORK" });
    expect(await Promise.all([client.rest("GET", "/a"), client.rest("GET", "/b")])).toEqual([1, 2]);
    expect(sent[1]?.url).toBe("https://shop.test/__nexus/client/manifest.json");
  });

  test("a call that waits for it can be aborted", async () => {
    const controller = new AbortController();
    const call = connect([], { manifest: undefined }).client.query("pet", {}, { signal: controller.signal });

    controller.abort("enough");

    await expect(call).rejects.toBe("enough");
  });

  test("a served client says when a call needs the full one", async () => {
    const { client } = connect([], { manifest: partial });
    const error = { code: "MANIFEST_REQUIRED", message: expect.stringContaining("mvn sdk:dump") };

    await expect(client.query("pet")).rejects.toMatchObject(error);
    await expect(client.crud("notes").list()).rejects.toMatchObject(error);
  });

  test("reload takes a newer one, but never a partial for a full one", async () => {
    const { client } = connect([partial, { ...shop, basePath: "/v2" }, { version: "client.v2" }]);

    expect(await client.reload()).toBe(shop);
    expect((await client.reload()).basePath).toBe("/v2");
    await expect(client.reload()).rejects.toThrow("not a client.v1 manifest");
  });
});

describe("credentials", () => {
  const cookie = { strategy: "cookie", cookieName: "sid" };
  const key = { strategy: "apikey", headerName: "X-Key" };

  test.each([
    [{ strategy: "bearer" }, { authorization: "Bearer t" }, "same-origin"],
    [{ strategy: "custom" }, { authorization: "Bearer t" }, "same-origin"],
    [key, { "x-key": "t" }, "same-origin"],
    [cookie, { cookie: "sid=t" }, "include"],
    [{ strategy: "chain", chain: [cookie, key] }, { "x-key": "t" }, "include"],
  ])("%j sends %j", async (auth, headers, credentials) => {
    const { client, last } = connect([1], { manifest: { ...shop, auth } });
    client.auth.setToken("t");

    await client.rest("GET", "/pets");

    last().headers.delete("Accept");
    expect(Object.fromEntries([...(last().headers as unknown as Iterable<[string, string]>)])).toEqual(headers);
    expect(last().credentials).toBe(credentials);
  });

  test.each(["t", { token: "t" }, { accessToken: "t" }, { access_token: "t" }])("login stores %j", async (result) => {
    const { auth } = connect([result]).client;

    expect(await auth.login({ name: "ann" })).toEqual(result);
    expect(auth.token()).toBe("t");
  });

  test("logout forgets the token even if the server fails", async () => {
    const { auth } = connect([problem(503, "UNAVAILABLE")]).client;
    auth.setToken("t");

    await expect(auth.logout()).rejects.toMatchObject({ code: "UNAVAILABLE" });
    expect(auth.token()).toBeNull();
  });

  test("the local store uses its key, and memory once storage fails", () => {
    const setItem = () => {
      throw new Error("full");
    };
    vi.stubGlobal("localStorage", { getItem: (name: string) => `in ${name}`, setItem });
    const store = localStorageTokenStore("shop");

    expect(store.get()).toBe("in shop");
    store.set("t");
    expect(store.get()).toBe("t");
  });
});
