import assert from "node:assert/strict";

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {import("playwright-core").Locator} Locator
 * @typedef {object} Tools
 * @property {(name: string) => Promise<Page>} page
 * @property {(page: Page, name: string) => Promise<void>} screenshot
 * @property {(page: Page) => Promise<string[]>} audit
 */

/** @type {(within: Page | Locator, name: string | RegExp) => Promise<void>} */
export const press = (within, name) => within.getByRole("button", { name, exact: true }).first().click();

/** @type {(within: Page | Locator, name: string | RegExp) => Promise<void>} */
export const follow = (within, name) => within.getByRole("link", { name, exact: true }).first().click();

/** @type {(within: Page | Locator, text: string | RegExp) => Promise<void>} */
export const sees = (within, text) => within.getByText(text).first().waitFor();

/** @type {(page: Page, query: string) => Promise<void>} */
export async function visit(page, query) {
  await page.mouse.move(0, 0);
  await page.goto(`/__nexus/?${query}`);
  await page.getByRole("status").filter({ hasText: "Live" }).waitFor();
}

/**
 * Makes a step that fails on any console error but the expected one. Its `inspect` has axe check the page, and takes a
 * screenshot, in both themes.
 *
 * @param {(page: Page, inspect: (name: string) => Promise<void>) => Promise<void>} body
 * @param {RegExp} [expected]
 */
export function step(body, expected) {
  return async (/** @type {Tools} */ tools) => {
    const page = await tools.page("viewer");
    await page.setViewportSize({ width: 1440, height: 860 });
    /** @type {string[]} */
    const faults = [];
    page.removeAllListeners("console");
    page.on("console", (message) => {
      if (message.type() === "error" && !expected?.test(message.text())) {
        faults.push(`${message.text()} at ${message.location().url}`);
      }
    });
    await body(page, async (name) => {
      for (const colorScheme of /** @type {const} */ (["dark", "light"])) {
        await page.emulateMedia({ colorScheme });
        await page.locator(`html[data-theme=${colorScheme}]`).waitFor();
        await tools.screenshot(page, `${name}-${colorScheme}`);
        faults.push(...(await tools.audit(page)).map((finding) => `${name}, ${colorScheme}: ${finding}`));
      }
    });
    assert.deepEqual(faults, []);
  };
}
