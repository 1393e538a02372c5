import assert from "node:assert/strict";
import { buy, call, tokens } from "./traffic.js";
import { follow, press, sees, step, visit } from "./viewer.js";

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page) => import("playwright-core").Locator} */
const response = (page) => page.getByRole("region", { name: "Response" });

/** @type {(page: Page, name: string) => Promise<void>} */
const choose = (page, name) => follow(page.getByRole("navigation", { name: "Operations" }), name);

/**
 * Sends the call on `getPet` as it is prefilled, and follows the link to its trace.
 *
 * @type {(page: Page, transport: string) => Promise<void>}
 */
export async function testsGetPet(page, transport) {
  await press(page.getByRole("form", { name: "Request" }), transport);
  await press(page, "Send");
  await sees(response(page), '"name": "Biscuit"');
  await follow(response(page), "View trace");
  await sees(page.getByRole("navigation", { name: "Spans" }), "Pets.getPet");
  await page.goBack();
}

export const endpointsShowContractsAndErrors = step(async (page, inspect) => {
  await visit(page, "tab=endpoints");
  await sees(page.getByRole("row", { name: "Pets.getPet" }), /\d ms/);
  await choose(page, "quote");
  await sees(page.getByRole("article"), "Deprecated.");
  await choose(page, "login");
  await sees(page.getByRole("article"), "10 / min");
  await choose(page, "createPet");
  for (const text of ["admin", "not blank", "size 1–60", "> 0", "RABBIT"]) {
    await sees(page.getByRole("article"), text);
  }
  await inspect("endpoints");

  for (let i = 0; i < 12; i++) {
    await call(page, "GET /checkout/orders/nonsense", undefined, tokens.customer);
  }
  await page.getByLabel("Search operations and routes").fill("get /checkout/orders/");
  await follow(page, "12 errors in Checkout.getOrder");
  const errors = page.getByRole("list", { name: "Errors" }).getByRole("listitem");
  await errors.nth(9).waitFor();
  await press(page, "Older");
  await errors.nth(2).waitFor({ state: "detached" });
  assert.equal(await errors.count(), 2);
  await page.getByLabel("IP address").fill("10.");
  await sees(page, "No error matches these filters");
  await page.getByLabel("IP address").fill("127.0");
  await sees(page, "12 recent errors, page 1");
  await page.getByLabel("To", { exact: true }).fill("2020-01-01T00:00");
  await sees(page, "No error matches these filters");
});

export const testerCallsEachTransport = step(async (page, inspect) => {
  await visit(page, "tab=endpoints&op=Pets.getPet&pane=tester");
  for (const transport of ["REST", "GraphQL", "WebSocket"]) {
    await testsGetPet(page, transport);
  }

  await choose(page, "login");
  await page.getByLabel("Body").fill("{ nonsense");
  await press(page, "Send");
  await sees(response(page), "That is not JSON");
  await page.getByLabel("Body").fill('{"username": "admin", "password": "petshop"}');
  await press(page, "Send");
  await sees(response(page), '"token"');
  await choose(page, "createPet");
  await press(page, "Send");
  await sees(response(page), "201 Created");
  await inspect("tester");

  await choose(page, "say");
  await page.getByLabel("Rooms to join first").fill("lobby");
  await page.getByLabel("Data").fill('{"room": "lobby", "text": "Hello"}');
  await press(page, "Send");
  await sees(response(page), '"from": "admin"');

  await choose(page, "petEvents");
  await press(page, "Send");
  await sees(response(page), "200 OK");
  await buy(page, "Tofu");
  await sees(response(page), "Tofu");
  // The stream is to outlast every other call.
  await page.waitForTimeout(3000);
  await press(page, "Stop");
  await response(page).getByRole("link", { name: "View trace" }).waitFor();

  await visit(page, "tab=architecture");
  await page.reload();
  const slowest = page.getByRole("link", { name: /Slowest p95\s*\d/ });
  assert.doesNotMatch((await slowest.getAttribute("title")) ?? "", /^$|petEvents/);
});

export const tracesAreLiveAndFiltered = step(async (page, inspect) => {
  await visit(page, "tab=traces&status=refused&q=4040");
  await sees(page, "No trace matches");
  await call(page, "GET /pets/4040");
  const list = page.getByRole("navigation", { name: "Traces" });
  await sees(list, "GET /pets/4040");

  await page.getByLabel("Outcome").selectOption("OK");
  await page.getByLabel("Search by name").fill("placeOrder");
  await follow(list, /POST \/checkout\/orders/);
  await page.reload();
  const spans = page.getByRole("navigation", { name: "Spans" });
  await sees(spans, "Notifications.notifyBuyer");
  await follow(spans, /Checkout.placeOrder/);
  await sees(page.getByRole("region", { name: "Span", exact: true }), "REST");
  await page.getByLabel("Search by name").fill("");
  await sees(list, "GET /me");
  await inspect("traces");
});
