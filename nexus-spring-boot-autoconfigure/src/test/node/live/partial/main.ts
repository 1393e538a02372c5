import assert from "node:assert/strict";
import { collect, options, same, test } from "../expect.js";
import NexusClient from "./client.js";

test("auth, routes, streams and sockets need no full manifest", async () => {
  const nexus = new NexusClient(options);
  const live = nexus.ws("/live");

  try {
    await nexus.auth.login({ email: "fay", password: "secret" });
    same(await nexus.auth.me(), { email: "fay" });
    same(await nexus.rest("GET", "/whoami"), ["fay"]);
    same(await collect(nexus.sse("/whoami/live")), ["fay"]);
    same(await live.call("whoami"), ["fay"]);
    await assert.rejects(nexus.rest("GET", "/pets/:id", { id: 7 }), { code: "NOT_FOUND" });
    await nexus.auth.logout();
  } finally {
    live.close();
  }
});

test("GraphQL and CRUD say that they do", async () => {
  const nexus = new NexusClient(options);
  const lacking = { code: "MANIFEST_REQUIRED", message: /mvn sdk:dump.*nexus\.client\.public/ };

  // @ts-expect-error it is not declared either
  await assert.rejects(nexus.query("count"), lacking);
  // @ts-expect-error it is not declared either
  await assert.rejects(nexus.crud("notes").list(), lacking);
});
