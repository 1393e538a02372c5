import { typeOf } from "../expect.js";
import { NexusClient, type NexusError, type Note, type Pet } from "./client.js";

const nexus = new NexusClient();
const live = nexus.ws("/live");

const off = live.on("pet.adopted", (pet, envelope) => {
  typeOf(pet).is<Pet>();
  typeOf(envelope.type).is<"pet.adopted">();
});
typeOf(off).is<() => void>();
live.on("closing", (nothing) => typeOf(nothing).is<null>());
live.on("*", (data) => typeOf(data).is<unknown>());
live.on("@close", ({ code }) => typeOf(code).is<number>());
live.on("@error", (error) => typeOf(error).is<NexusError>());
nexus.ws("/notes").on("notes.created", (note) => typeOf(note).is<Note>());
live.send("pet.release", { id: 1 });
typeOf(await live.call("pet.admit", { name: "", species: "cat" })).is<Pet>();
typeOf(await live.call("pets")).is<Pet[]>();

// @ts-expect-error no such socket
nexus.ws("/dead");
// @ts-expect-error no such event
live.on("pet.lost", () => {});
// @ts-expect-error an event cannot be sent
live.send("pet.adopted");
// @ts-expect-error the arguments are required
live.send("pet.release");
// @ts-expect-error an unknown key
live.call("pet.release", { id: 1, why: "" });
// @ts-expect-error this socket takes no messages
nexus.ws("/notes").send("pet.release", { id: 1 });
