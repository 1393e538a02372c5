import { typeOf } from "../expect.js";
import { NexusClient, type Note } from "./client.js";

const nexus = new NexusClient();
const notes = nexus.crud("notes");

typeOf((await notes.list()).items).is<Note[]>();
typeOf((await notes.list({ limit: 5, sort: "-title" })).total).is<number>();
typeOf(await notes.get("a")).is<Note>();
typeOf(await notes.create({ title: "" })).is<Note>();
typeOf(await notes.update("a", { body: null })).is<Note>();
typeOf(await notes.delete("a", { headers: {} })).is<void>();
notes.update("a", { place: { city: "Nested objects are merged" } });
typeOf(await nexus.crud("kennels").get(1)).is<{
  id: number;
  size: number;
  place: { street: string; city: string } | null;
}>();

// @ts-expect-error no such resource
nexus.crud("pets");
// @ts-expect-error this id is a string
notes.get(1);
// @ts-expect-error the title is required
notes.create({ body: "" });
// @ts-expect-error the store assigns the id
notes.create({ id: "a", title: "" });
// @ts-expect-error the id is no part of a patch
notes.update("a", { id: "b" });
// @ts-expect-error the title cannot be cleared
notes.update("a", { title: null });
// @ts-expect-error a new place is whole
notes.create({ title: "", place: { city: "" } });
