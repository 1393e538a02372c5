import { some, typeOf } from "../expect.js";
import { NexusClient, NexusError, useQuery, type Session } from "./nexus.js";
// @ts-expect-error only the auth flows' types are there
import type { Pet } from "./nexus.js";

const nexus = new NexusClient();

typeOf(await nexus.auth.login({ email: "", password: "" })).is<Session>();
typeOf(await nexus.rest("POST", "/login", { email: "", password: "" })).is<Session>();
typeOf(await nexus.rest("GET", "/pets/:id", { id: 1 })).is<unknown>();
typeOf(await nexus.rest("GET", some<string>())).is<unknown>();
typeOf(nexus.sse("/pets/arrivals")).is<AsyncIterable<unknown>>();
typeOf(await nexus.ws("/live").call("pet.release", { id: 1 })).is<unknown>();
nexus.ws("/live").on("pet.adopted", (pet) => typeOf(pet).is<unknown>());
typeOf(useQuery("GET", "/pets", () => ({ limit: 1, near: { city: "" } })).data.value).is<unknown>();

// @ts-expect-error a known route stays exact
nexus.rest("POST", "/login", { email: "" });
// @ts-expect-error no such method
nexus.rest("FETCH", "/pets");
// @ts-expect-error it needs the full manifest
nexus.query("pets");
// @ts-expect-error it needs the full manifest
nexus.crud("notes");

const caught = some<unknown>();
if (caught instanceof NexusError && caught.reason === "CardDeclined") {
  typeOf(caught.details).is<unknown>();
}
