// Calls to the shop from outside the page.
import assert from "node:assert/strict";
import { step } from "./viewer.js";

/** @typedef {import("playwright-core").Page} Page */

export const EXCUSE = "The van <img src=x> has broken down";

export const tokens = { admin: "", customer: "" };

/** @type {NodeJS.Timeout | undefined} */
let timer;

/** @type {(page: Page, request: string, data?: object, token?: string) => Promise<import("playwright-core").APIResponse>} */
export function call(page, request, data, token) {
  const [method, path = ""] = request.split(" ");
  return page.request.fetch(path, { method, data, headers: token ? { Authorization: `Bearer ${token}` } : {} });
}

/** @type {(page: Page, name: string) => Promise<void>} */
export async function buy(page, name) {
  const pet = await (await call(page, "POST /pets", { name, species: "CAT", price: 75 }, tokens.admin)).json();
  const delivery = { method: "courier", street: "1 Sample Street", zip: "12345" };
  assert.equal((await call(page, "POST /checkout/orders", { petId: pet.id, delivery }, tokens.customer)).status(), 201);
}

/** @type {(page: Page, during: () => Promise<void>) => Promise<void>} */
export async function withBrokenVan(page, during) {
  await call(page, "PUT /courier/van", { broken: true });
  try {
    await during();
  } finally {
    await call(page, "PUT /courier/van", { broken: false });
  }
}

export const startTraffic = step(async (page) => {
  for (const username of /** @type {const} */ (["admin", "customer"])) {
    tokens[username] = (await (await call(page, "POST /login", { username, password: "petshop" })).json()).token;
  }
  await buy(page, "Mochi");
  const requests = ["GET /pets", "GET /me", "GET /pets/1", "GET /checkout/orders"];
  let turn = 0;
  timer = setInterval(() => {
    Promise.allSettled([call(page, requests[turn++ % requests.length] ?? "", undefined, tokens.customer)]);
  }, 250).unref();
});

export const stopTraffic = step(async () => clearInterval(timer));
