// Keeps one Chromium open for a Java test. Each line of input names a function that the script exports, and is answered
// by a line of JSON: null, or the text of the failure.
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { chromium } from "playwright-core";

const PATIENCE_MS = 20_000;

const [executablePath, script, baseURL, screenshots] = process.argv.slice(2);
if (script === undefined || screenshots === undefined) {
  throw new Error("Usage: node browser.js <chromium> <script> <base URL> <folder for screenshots>");
}

const steps = await import(pathToFileURL(script).href);
const browser = await chromium.launch({
  executablePath,
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  ],
});

/** @type {Map<string, import("playwright-core").Page>} */
const pages = new Map();
/** @type {Error[]} */
const uncaught = [];

const tools = {
  /**
   * Returns the page of that name, which has its own storage and stays open from step to step.
   *
   * @param {string} name
   */
  async page(name) {
    let page = pages.get(name);
    if (!page) {
      page = await browser.newPage({ baseURL, viewport: { width: 1200, height: 760 } });
      page.setDefaultTimeout(PATIENCE_MS);
      page.on("pageerror", (error) => uncaught.push(error));
      pages.set(name, page);
    }
    return page;
  },
  /**
   * @param {import("playwright-core").Page} page
   * @param {string} name
   */
  async screenshot(page, name) {
    await page.screenshot({ path: join(screenshots, `${name}.png`), fullPage: true });
  },
  /**
   * Returns what axe finds serious or critical on the page, one line for each element.
   *
   * @param {import("playwright-core").Page} page
   */
  async audit(page) {
    if (!(await page.evaluate("'axe' in window"))) {
      await page.evaluate(axe.source);
    }
    /** @type {axe.Result[]} */
    const violations = await page.evaluate("axe.run({ resultTypes: ['violations'] }).then((all) => all.violations)");
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  },
};

for await (const step of createInterface({ input: process.stdin })) {
  let failure = null;
  try {
    if (typeof steps[step] !== "function") {
      throw new Error(`${script} exports no function ${step}`);
    }
    await steps[step](tools);
  } catch (error) {
    failure = error instanceof Error ? error : new Error(String(error));
  }
  const failures = [...uncaught.splice(0), ...(failure ? [failure] : [])];
  if (failures.length) {
    await Promise.allSettled([...pages].map(([name, page]) => tools.screenshot(page, `failed-${step}-${name}`)));
  }
  process.stdout.write(`${JSON.stringify(failures.map((error) => error.stack || error.message).join("\n") || null)}\n`);
}
await browser.close();
