import { typeOf } from "../expect.js";
import { NexusClient } from "./client.js";

const nexus = new NexusClient();

const rota = await nexus.rest("POST", "/rota", { bands: [10], heads: { "late-night": 2 } });
typeOf(rota.bands).is<(10 | 20)[]>();
typeOf(rota.top).is<10 | 20 | null>();
typeOf(rota.heads.DAY).is<number | undefined>();
typeOf((await nexus.mutate("rota", { bands: [20], heads: {} })).heads["late-night"]).is<number | undefined>();
// @ts-expect-error no constant has that number
await nexus.rest("GET", "/band", { band: 15 });
// @ts-expect-error no constant has that key
await nexus.rest("POST", "/rota", { bands: [], heads: { NOON: 2 } });

typeOf(await nexus.rest("GET", "/total")).is<string>();
typeOf(await nexus.query("account", {}, { select: { manager: { name: true } } })).is<{ manager: { name: string } }>();
// @ts-expect-error the view hides it
(await nexus.rest("GET", "/account")).salary;
// @ts-expect-error the view hides it
await nexus.rest("POST", "/hire", { name: "bob", admin: true });
