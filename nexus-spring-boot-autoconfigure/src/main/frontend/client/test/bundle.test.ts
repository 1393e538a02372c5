import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { execFileSync } from "node:child_process";
import process from "node:process";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";

// Under node_modules, from where the built vue.js finds Vue.
const folder = mkdtempSync(resolve("node_modules/.bundle-"));
const read = (name: string) => readFileSync(join(folder, name), "utf8");
const run = (name: string) => execFileSync(process.execPath, [join(folder, name)], { encoding: "utf8" }).trim();
let built: string[];

beforeAll(async () => {
  await build({ build: { outDir: folder } });
  built = readdirSync(folder);
  const manifest = { version: "client.v1", basePath: "/base", endpoints: [], crud: [], refs: {} };
  const dumped = read("client.js").replace('"__NEXUS_MANIFEST__"', JSON.stringify(JSON.stringify(manifest)));
  writeFileSync(join(folder, "plain.txt"), read("client.js"));
  writeFileSync(join(folder, "client.js"), dumped);
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  writeFileSync(
    join(folder, "app.js"),
    `import { useNexus } from "./vue.js";
     globalThis.localStorage = { getItem: (key) => "token-in-" + key };
     globalThis.fetch = async (url, { headers }) => Response.json(url + " " + headers.get("Authorization"));
     console.log(await useNexus().rest("GET", "/pets"));`,
  );
});

afterAll(() => rmSync(folder, { recursive: true }));

test("the build makes two modules, of which only vue.js imports anything", () => {
  const imports = (text: string) => [...text.matchAll(/\bfrom\s*"([^"]+)"/g)].map((match) => match[1]).sort();

  expect(built).toEqual(["client.js", "vue.js"]);
  expect(imports(read("plain.txt"))).toEqual([]);
  expect(imports(read("vue.js"))).toEqual(["./client.js", "vue"]);
});

test.each([
  ["client.js", "NexusClient NexusError default localStorageTokenStore memoryTokenStore"],
  ["vue.js", "setNexus useAuth useCrud useGqlMutation useGqlQuery useMutation useNexus useQuery useWS"],
])("%s exports what is promised and no more", (name, promised) => {
  writeFileSync(join(folder, "exports.js"), `console.log(...Object.keys(await import("./${name}")));`);

  expect(run("exports.js")).toBe(promised);
});

test("client.js is at most 8 KB gzipped", () => {
  expect(gzipSync(read("plain.txt")).length).toBeLessThanOrEqual(8192);
});

test.each(['"__NEXUS_MANIFEST__"', '"__NEXUS_MANIFEST_PATH__"'])("client.js has %s once", (literal) => {
  expect(read("plain.txt").split(literal)).toHaveLength(2);
});

test("vue.js runs without Vite, on the embedded manifest", () => {
  expect(run("app.js")).toBe("/base/pets null");
});

test("the application's Vite sets the origin and the token's key", async () => {
  writeFileSync(join(folder, ".env"), "VITE_NEXUS_API=http://shop.test\nVITE_NEXUS_TOKEN=shop\n");

  await build({
    configFile: false,
    root: folder,
    logLevel: "warn",
    build: { lib: { entry: "app.js", formats: ["es"], fileName: "app" }, rolldownOptions: { external: ["vue"] } },
  });

  expect(run("dist/app.js")).toBe("http://shop.test/base/pets Bearer token-in-shop");
});
