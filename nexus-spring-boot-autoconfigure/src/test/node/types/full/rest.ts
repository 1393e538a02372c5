import { some, typeOf } from "../expect.js";
import Client, { localStorageTokenStore, NexusClient, NexusError, type Pet, type Session } from "./client.js";

const nexus: NexusClient = new Client({
  origin: "http://localhost",
  fetch,
  WebSocket,
  tokenStore: localStorageTokenStore(),
});
// @ts-expect-error no such option
new NexusClient({ url: "" });

typeOf(await nexus.rest("GET", "/pets/:id", { id: 1 }, { signal: some<AbortSignal>() })).is<Pet>();
typeOf(await nexus.rest("GET", "/pets")).is<Pet[]>();
typeOf(await nexus.rest("GET", "/pets", { limit: undefined, species: null })).is<Pet[]>();
typeOf(await nexus.rest("DELETE", "/pets/:id", { id: 1 })).is<void>();
typeOf(await nexus.rest("GET", "/photos/*file", { file: "a/b" })).is<Blob>();
nexus.rest("GET", "/boxed", undefined, { headers: { "X-Tenant": "a" } });
nexus.rest("POST", "/pets", { name: "Tom", species: "cat", nickname: null });
nexus.rest("PUT", "/pets/:id/photo", { id: 1, photo: some<File>(), more: [some<Blob>()] });
nexus.rest("POST", "/payments", { payment: { kind: "card", amount: 1, number: "4" } });
nexus.rest("POST", "/shapes", { shape: { circle: { radius: 1 } } });

// @ts-expect-error no such path
nexus.rest("GET", "/cats");
// @ts-expect-error the path has no such method
nexus.rest("POST", "/boxed");
// @ts-expect-error the arguments are required
nexus.rest("GET", "/pets/:id");
// @ts-expect-error species is required
nexus.rest("POST", "/pets", { name: "Tom" });
// @ts-expect-error an id is a number
nexus.rest("GET", "/pets/:id", { id: "1" });
// @ts-expect-error an unknown key
nexus.rest("GET", "/pets/:id", { id: 1, full: true });
// @ts-expect-error it takes no arguments
nexus.rest("GET", "/boxed", { id: 1 });
// @ts-expect-error an unknown nested key
nexus.rest("POST", "/pets", { name: "Tom", species: "cat", home: { street: "", city: "", zip: "" } });
// @ts-expect-error the Java name is no wire value
nexus.rest("GET", "/pets", { species: "CAT" });
// @ts-expect-error a file is a Blob
nexus.rest("PUT", "/pets/:id/photo", { id: 1, photo: "a.png", more: [] });
// @ts-expect-error the other variant's field
nexus.rest("POST", "/payments", { payment: { kind: "card", amount: 1, number: "4", currency: "EUR" } });
// @ts-expect-error two variants at once
nexus.rest("POST", "/shapes", { shape: { circle: { radius: 1 }, square: { side: 1 } } });

typeOf(nexus.sse("/pets/arrivals", { limit: 1 })).is<AsyncIterable<Pet>>();
// @ts-expect-error a route is no stream
nexus.sse("/pets");

typeOf(await nexus.auth.login({ email: "", password: "" })).is<Session>();
typeOf(await nexus.auth.me()).is<{ email: string }>();
typeOf(nexus.auth.token()).is<string | null>();
// @ts-expect-error the password is required
nexus.auth.login({ email: "" });

const failure = some<unknown>();
if (failure instanceof NexusError) {
  typeOf(failure.errors).is<Record<string, string[]>>();
  typeOf(failure.payload).is<unknown>();
  // @ts-expect-error no such code
  failure.code === "MISSING";
}
