import assert from "node:assert/strict";
import { same, test } from "../expect.js";
import type { NexusError, Said } from "./client.js";
import { connect, tom, visit } from "./shelter.js";

test("a call gets its result, its stream's items or its error", async () => {
  const live = connect().ws("/live");

  same(await live.call("visit", visit), visit);
  same(await live.call("pet.release", { id: 1 }), undefined);
  same(await live.call("pets"), [tom, tom]);
  same(await live.call("pets", { limit: 0 }), []);
  await assert.rejects(live.call("pets", { limit: -1 }), { code: "CONFLICT", endpoint: "/live pets" });
  await assert.rejects(live.join("office"), { code: "FORBIDDEN" });
});

test("the failure of a message that nobody awaits reaches @error", async () => {
  const live = connect().ws("/live");
  const failure = new Promise<NexusError>((resolve) => live.on("@error", resolve));

  live.send("pet.admit", { name: " ", species: "cat" });

  same((await failure).errors, { name: ["must not be blank"] });
});

test("after a break it is the same user, in the same rooms", async () => {
  const nexus = connect();
  const live = nexus.ws("/live");
  const heard: Said[] = [];
  await nexus.auth.login({ email: "ann", password: "secret" });
  live.on("said", (said) => heard.push(said));
  await live.join("lobby");
  const closing = new Promise((resolve) => live.on("closing", (nothing) => resolve(same(nothing, null))));
  const closed = new Promise<{ code: number; reason: string }>((resolve) => live.on("@close", resolve));

  live.send("hang-up");
  await closing;
  same(await closed, { code: 4000, reason: "Closing time" });
  await live.call("say", { text: "Back" });
  await live.leave("lobby");
  await live.call("say", { text: "Gone" });

  same(heard, [{ by: "ann", text: "Back" }]);
});
