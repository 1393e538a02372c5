import assert from "node:assert/strict";
import { collect, same, test } from "../expect.js";
import { NexusError } from "./client.js";
import { connect, tom, visit } from "./shelter.js";

const nexus = connect();

test("routes take their arguments from the path, the query and the body", async () => {
  same(await nexus.rest("GET", "/pets/:id", { id: 1 }), tom);
  same(await nexus.rest("GET", "/pets", { limit: 1, species: "good-dog" }), [tom]);
  same(await nexus.rest("GET", "/pets", { species: "cat" }), []);
  same(await nexus.rest("GET", "/boxed"), { content: tom });
  same(await nexus.rest("GET", "/extras"), { known: "yes", other: 1 });
  same(await nexus.rest("DELETE", "/pets/:id", { id: 1 }), undefined);
  same(await nexus.rest("PUT", "/visit", visit), visit);
});

test("a query string carries what a body does", async () => {
  const bare = { ...visit, guests: [], species: [], slots: [], stops: [], wishes: {} };
  const single = { ...visit, slots: [[9, 10]] };

  same(await nexus.rest("GET", "/visit", visit), visit);
  same(await nexus.rest("GET", "/visit", single), single);
  same(await nexus.rest("GET", "/visit", bare), bare);
});

test("an omitted argument is not a null one", async () => {
  same((await nexus.rest("POST", "/pets", { name: "Rex", species: "cat" })).nickname, "unnamed");
  same((await nexus.rest("POST", "/pets", { name: "Rex", species: "cat", nickname: null })).nickname, null);
});

test("sealed types keep their tag or wrapper", async () => {
  const payment = { kind: "card", amount: 1, number: "4" } as const;

  same(await nexus.rest("POST", "/payments", { payment }), payment);
  same(await nexus.rest("POST", "/shapes", { shape: { square: { side: 2 } } }), { square: { side: 2 } });
});

test("files go up as a form and come down as a Blob", async () => {
  const [photo, other] = [new File(["a"], "tom.png"), new File(["b"], "é.png")];
  const place = { street: "High St", city: "Bath" };

  same(await nexus.rest("PUT", "/pets/:id/photo", { id: 1, photo, more: [other], place }), [
    "1 Address[street=High St, city=Bath]",
    "tom.png",
    "é.png",
  ]);
  same(await nexus.rest("PUT", "/pets/:id/photo", { id: 1, photo, more: [] }), ["1 null", "tom.png"]);
  assert.match(await (await nexus.rest("GET", "/photos/*file", { file: "a b/#1?.png" })).text(), /a b\/#1\?\.png$/);
});

test("text is a string under any content type, and bytes are Base64 or a Blob", async () => {
  same(await nexus.rest("GET", "/report"), "[1,2]");
  for (const format of ["text/csv", "application/json"]) {
    same(await nexus.rest("GET", "/report", {}, { headers: { "X-Format": format } }), "[1,2]");
  }
  same(await nexus.rest("GET", "/badge", { raw: false }), "AQID");
  const badge = await nexus.rest("GET", "/badge", { raw: true });
  assert(typeof badge !== "string");
  same([badge.type, badge.size], ["image/png", 3]);
});

test("a failure is a NexusError", async () => {
  const error = await nexus.rest("POST", "/pets", { name: " ", species: "cat" }).catch((failure: unknown) => failure);

  assert(error instanceof NexusError);
  same([error.status, error.code, error.endpoint], [400, "INVALID_INPUT", "POST /pets"]);
  same(Object.keys(error.errors), ["name"]);
  assert.match(error.traceId ?? "", /^[\da-f]{32}$/);
  await assert.rejects(nexus.rest("GET", "/pets/:id", { id: 7 }), { status: 404, code: "NOT_FOUND" });
});

test("a refused call says when to try again", async () => {
  await nexus.rest("GET", "/bell");

  await assert.rejects(
    nexus.rest("GET", "/bell"),
    (error: NexusError) => error.code === "TOO_MANY_REQUESTS" && Number(error.retryAfter) > 0,
  );
});

test("no transport rounds an integer", async () => {
  const above = Number.MAX_SAFE_INTEGER;
  const unsafe = { code: "UNSAFE_INTEGER", message: /total .*@JsonFormat\(shape = STRING\)/ };
  const safe = { total: above, serial: "9223372036854775807" };

  await assert.rejects(nexus.rest("GET", "/ledger", { above }), unsafe);
  await assert.rejects(nexus.query("ledger", { above }), unsafe);
  await assert.rejects(nexus.ws("/live").call("ledger", { above }), unsafe);
  same(await nexus.rest("GET", "/ledger", { above: above - 2 }), safe);
  same(await nexus.query("ledger", { above: above - 2 }), safe);
  same(await nexus.ws("/live").call("ledger", { above: above - 2 }), safe);
});

test("an event stream yields until it ends or fails", async () => {
  same(await collect(nexus.sse("/pets/arrivals")), [tom, tom]);
  await assert.rejects(collect(nexus.sse("/pets/arrivals", { limit: -1 })), { code: "CONFLICT", message: "Closed" });
});
