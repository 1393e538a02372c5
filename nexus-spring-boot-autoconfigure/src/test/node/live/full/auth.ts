import assert from "node:assert/strict";
import { collect, same, test } from "../expect.js";
import { connect } from "./shelter.js";

const refused = { code: "UNAUTHENTICATED" };

test("a login holds on every transport, until the logout", async () => {
  const nexus = connect();
  const live = nexus.ws("/live");
  await assert.rejects(nexus.auth.login({ email: "bob", password: "guess" }), { ...refused, status: 401 });
  await assert.rejects(live.call("whoami"), refused);

  await nexus.auth.login({ email: "bob", password: "secret" });

  same(await nexus.auth.me(), { email: "bob" });
  same(await nexus.rest("GET", "/whoami"), ["bob"]);
  same(await collect(nexus.sse("/whoami/live")), ["bob"]);
  same(await live.call("whoami"), ["bob"]);
  await assert.rejects(nexus.rest("GET", "/vault"), { code: "FORBIDDEN", status: 403 });
  const token = nexus.auth.token() ?? "";

  await nexus.auth.logout();

  same(nexus.auth.token(), null);
  await assert.rejects(live.call("whoami"), refused);
  nexus.auth.setToken(token);
  await assert.rejects(nexus.auth.me(), refused);
});

test("an open socket follows a change of user", async () => {
  const nexus = connect();

  for (const email of ["cy", "di"]) {
    await nexus.auth.login({ email, password: "secret" });
    same(await nexus.ws("/live").call("whoami"), [email]);
  }
});

test("reloading the manifest loses nothing", async () => {
  const nexus = connect();

  same((await nexus.reload()).partial, undefined);
  same(await nexus.query("count"), 1);
});
