import assert from "node:assert/strict";
import { call, EXCUSE, withBrokenVan } from "./traffic.js";
import { follow, press, sees, step, visit } from "./viewer.js";

/** @typedef {import("playwright-core").Page} Page */

/** @type {(page: Page, name: string) => import("playwright-core").Locator} */
const card = (page, name) => page.getByRole("group", { name, exact: true });

/** @type {(page: Page, action: () => Promise<void>) => Promise<void>} */
async function movesTheDiagram(page, action) {
  const style = await page.locator(".vue-flow__transformationpane").getAttribute("style");
  await action();
  await page.locator(`.vue-flow__transformationpane:not([style="${style}"])`).waitFor({ state: "attached" });
}

export const architectureShowsTheShopAndItsTraffic = step(async (page, inspect) => {
  await visit(page, "");
  for (const row of ["Pets", "getPet", "clear-sold-pets", "follow-stock"]) {
    await sees(card(page, "module catalog"), row);
  }
  await card(page, "topic order.placed").waitFor();
  await sees(card(page, "resource sessions"), "Cache · Up");
  await page.locator('[data-id="clients to module:catalog"] .pulse').first().waitFor({ state: "attached" });
  assert.equal(await page.locator('[data-id="clients to module:chat"] .pulse').count(), 0);
  await inspect("architecture");

  await movesTheDiagram(page, async () => {
    await page.mouse.move(12, 300);
    await page.mouse.down();
    await page.mouse.move(60, 330);
    await page.mouse.up();
  });
  await movesTheDiagram(page, () => page.mouse.wheel(0, -200));

  await page.getByLabel("Search the architecture").fill("post /checkout/orders");
  await page.keyboard.press("Enter");
  await page.reload();
  const selection = page.getByRole("complementary");
  await sees(selection, "Checkout → Users");
  await selection.locator(".marked", { hasText: "placeOrder" }).waitFor();

  await press(page, "Modules");
  await card(page, "module catalog").getByText("getPet").waitFor({ state: "detached" });
  await press(page, "Show what is in checkout");
  await sees(card(page, "module checkout"), "placeOrder");
});

export const errorCountLeadsToTheCause = step(async (page, inspect) => {
  await visit(page, "");
  await withBrokenVan(page, async () => {
    assert.equal((await call(page, "GET /courier/quote")).status(), 500);
    await page.locator(".alarm", { hasText: "van" }).getByText("Down").waitFor();
  });

  await follow(page, /errors? in Courier.quote/);
  await sees(page.getByRole("complementary"), EXCUSE);
  await inspect("errors");
  await follow(page, "View trace");
  await sees(page.getByRole("note", { name: "Cause" }), EXCUSE);
  await sees(page.getByRole("group", { name: "Stack trace" }), "Courier.java");
  assert.equal(await page.locator("main img").count(), 0);
  await inspect("failed-trace");
});

/** A monolith has no peers, so they are added to its answer. */
export const architectureShowsUnitsAndPeers = step(async (page) => {
  await page.route("**/__nexus/architecture", async (route) => {
    const json = await (await route.fetch()).json();
    for (const module of json.modules) {
      Object.assign(module, { unit: `${module.name}-svc`, remote: ["users", "chat"].includes(module.name) });
    }
    json.peers = [
      { name: "users-svc", healthyReplicas: 1, totalReplicas: 2, lastError: "Connection refused" },
      { name: "chat-svc", healthyReplicas: 0, totalReplicas: 1 },
    ];
    await route.fulfill({ json });
  });
  try {
    await visit(page, "");
    await sees(card(page, "module checkout"), "checkout-svc");
    await sees(page.locator(".remote.alarm"), "chat-svc · 0/1 up");
    await follow(card(page, "module users"), "users");
    await sees(page.getByRole("complementary"), "Connection refused");
  } finally {
    await page.unrouteAll({ behavior: "wait" });
  }
});

export const keyboardReachesEverything = step(async (page) => {
  /** @param {string} name */
  async function tabTo(name) {
    for (let stops = 0; stops < 100; stops++) {
      await page.keyboard.press("Tab");
      const focused = await page.evaluate(
        () => document.activeElement?.ariaLabel ?? document.activeElement?.textContent,
      );
      if (focused?.trim().startsWith(name)) {
        return;
      }
    }
    assert.fail(`Tab never reaches ${name}`);
  }

  await visit(page, "");
  await card(page, "module chat").waitFor();
  await tabTo("Diagram");
  await movesTheDiagram(page, () => page.keyboard.press("ArrowLeft"));
  await movesTheDiagram(page, () => page.keyboard.press("+"));
  await tabTo("chat");
  await page.keyboard.press("Enter");
  await sees(page.getByRole("complementary"), "listRooms");
  await page.keyboard.press("Escape");
  await page.getByRole("complementary").waitFor({ state: "detached" });
  await tabTo("listRooms");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "listRooms" }).waitFor();
  await page.keyboard.type("/logout");
  await sees(page, /^\s*1 operation\s*$/);
  await page.goBack();
  await card(page, "module chat").waitFor();

  await page.getByRole("button", { name: "Use the dark theme" }).press("Enter");
  await page.reload();
  await page.locator("html[data-theme=dark]").waitFor();
  await page.evaluate(() => localStorage.clear());
});
