import assert from "node:assert/strict";
import { same, test } from "../expect.js";
import { connect } from "./shelter.js";

const nexus = connect();
const place = { street: "High St", city: "Bath" };
const moved = { ...place, city: "York" };

test("a resource over REST", async () => {
  const notes = nexus.crud("notes");

  const { id } = await notes.create({ title: "Feed", body: "Twice", place });
  const note = await notes.update(id, { body: null, place: { city: "York" } });

  same(note, { id, title: "Feed", body: null, place: moved });
  same(await notes.get(id), note);
  same(await notes.list({ limit: 5, sort: "-title" }), { items: [note], total: 1, limit: 5, offset: 0 });
  same(await notes.delete(id), undefined);
  await assert.rejects(notes.get(id), { code: "NOT_FOUND", status: 404 });
});

test("a resource over GraphQL behaves the same", async () => {
  const kennels = nexus.crud("kennels");

  const { id } = await kennels.create({ size: 1, place });
  const kennel = await kennels.update(id, { place: { city: "York" } });

  same(kennel, { id, size: 1, place: moved });
  same(await kennels.get(id), kennel);
  same(await kennels.list(), { items: [kennel], total: 1, limit: 20, offset: 0 });
  same(await kennels.delete(id), undefined);
  await assert.rejects(kennels.get(id), { code: "NOT_FOUND", status: 404 });
});
