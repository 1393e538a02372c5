import { after } from "node:test";
import { options } from "../expect.js";
import { NexusClient, type Pet, type Visit } from "./client.js";

const clients: NexusClient[] = [];

after(() => clients.forEach((client) => (["/live", "/notes"] as const).forEach((path) => client.ws(path).close())));

export function connect(): NexusClient {
  const client = new NexusClient(options);
  clients.push(client);
  return client;
}

export const plainTom: Omit<Pet, "owner"> = {
  id: 1,
  name: "Tom",
  species: "good-dog",
  nickname: null,
  tags: ["old", null],
  homes: {},
};

export const tom: Pet = {
  ...plainTom,
  owner: { name: "Ann", pets: [{ ...plainTom, owner: { name: "Ann", pets: [] } }] },
};

export const visit: Visit = {
  "booked-at": "2026-01-31T09:30:00Z",
  day: "2026-02-01",
  guests: ["[Ann]"],
  fee: 12.5,
  species: ["good-dog"],
  slots: [[9, 10], [14]],
  stops: [{ street: "1 & 2, Rue d'Été", city: '"Nice"' }],
  wishes: { "first-choice": "good-dog" },
};
