// The steps of ShopIT. Each leaves the pages of the admin and the customer open for the next.
import assert from "node:assert/strict";

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {{ page(name: string): Promise<Page>, screenshot(page: Page, name: string): Promise<void> }} Tools
 */

/** Above the longest wait between two attempts to reconnect, which is 30 s. */
const RECONNECTED = { timeout: 40_000 };

/** @type {(page: Page, name: string) => import("playwright-core").Locator} */
const card = (page, name) => page.getByRole("article", { name, exact: true });

/** @type {(page: Page, name: string) => Promise<void>} */
const press = (page, name) => page.getByRole("button", { name }).click();

/** @type {(page: Page, name: string) => Promise<void>} */
const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();

/** @type {(page: Page, text: string) => Promise<void>} */
const sees = (page, text) => page.getByText(text).waitFor();

/** @type {(page: Page, fields: Record<string, string>, button: string) => Promise<void>} */
async function submit(page, fields, button) {
  for (const [name, value] of Object.entries(fields)) {
    await page.getByLabel(name, { exact: true }).fill(value);
  }
  await press(page, button);
}

/** @type {(page: Page, names: string[]) => Promise<void>} */
async function lists(page, names) {
  await page.waitForFunction(
    (expected) => [...document.querySelectorAll("article h2")].map((name) => name.textContent).join() === expected,
    names.join(),
  );
}

/** @param {Tools} tools */
export async function browse({ page, screenshot }) {
  const customer = await page("customer");
  await customer.goto("/");
  await lists(customer, ["Biscuit", "Bubbles", "Clover", "Pepper"]);
  await screenshot(customer, "catalog");
  assert.equal(await customer.getByRole("link", { name: "Edit" }).count(), 0);

  await customer.goto("/no/such/page");
  await sees(customer, "No such page");
  await screenshot(customer, "not-found");
  await follow(customer, "Back to the pets");
  await customer.getByLabel("Sort").selectOption("Lowest price");
  await lists(customer, ["Bubbles", "Clover", "Pepper", "Biscuit"]);
}

/** @param {Tools} tools */
export async function logIn({ page, screenshot }) {
  const admin = await page("admin");
  await admin.goto("/edit/2");
  await submit(admin, { Username: "admin", Password: "wrong" }, "Log in");
  await sees(admin, "The username or the password is wrong");
  await screenshot(admin, "login");

  await submit(admin, { Password: "petshop" }, "Log in");
  await sees(admin, "Edit Pepper");
  await admin.reload();
  await sees(admin, "Edit Pepper");
  await sees(admin, "Sample admin");
}

/** @param {Tools} tools */
export async function edit({ page, screenshot }) {
  const [admin, customer] = [await page("admin"), await page("customer")];
  await submit(admin, { Name: "", Price: "-1" }, "Save");
  await sees(admin, "Name must not be blank");
  await sees(admin, "Price must be greater than 0");
  await screenshot(admin, "edit");

  await submit(admin, { Name: "Paprika", Price: "19.5" }, "Save");
  await lists(customer, ["Bubbles", "Paprika", "Clover", "Biscuit"]);
  await card(customer, "Paprika").getByText("€19.50").waitFor();

  await follow(admin, "Add a pet");
  await admin.getByLabel("Species").selectOption("Dog");
  await submit(admin, { Name: "<b>Rex</b>", Price: "300" }, "Save");
  await lists(customer, ["Bubbles", "Paprika", "Clover", "Biscuit", "<b>Rex</b>"]);

  await card(admin, "<b>Rex</b>").getByRole("link", { name: "Edit" }).click();
  admin.once("dialog", (dialog) => dialog.accept());
  await press(admin, "Remove");
  await lists(customer, ["Bubbles", "Paprika", "Clover", "Biscuit"]);
}

/** @param {Tools} tools */
export async function checkOut({ page, screenshot }) {
  const [admin, customer] = [await page("admin"), await page("customer")];
  await card(customer, "Biscuit").getByRole("link", { name: "Buy" }).click();
  await submit(customer, { Username: "customer", Password: "petshop" }, "Log in");
  await customer.getByLabel("Courier").check();
  await submit(customer, { Street: "1 Mill Lane", Postcode: "12" }, "Place order");
  await sees(customer, "Postcode must be five digits");
  await screenshot(customer, "checkout");

  await submit(customer, { Postcode: "12345" }, "Place order");
  await sees(customer, "Courier to 1 Mill Lane, 12345");
  await card(admin, "Biscuit").getByText("Sold").waitFor();
  await screenshot(admin, "catalog-as-admin");

  await customer.goto("/buy/4");
  await submit(customer, { Day: "2999-01-31" }, "Place order");
  await sees(customer, "Pick up on Jan 31, 2999");
  assert.deepEqual(await customer.locator("li h2").allTextContents(), ["Clover", "Biscuit"]);
  await screenshot(customer, "orders");
}

/** @param {Tools} tools */
export async function chat({ page, screenshot }) {
  const [admin, customer] = [await page("admin"), await page("customer")];
  await follow(customer, "Chat");
  await submit(customer, { Message: "Does Biscuit get on with rabbits?" }, "Send");
  await follow(admin, "Chat");
  await sees(admin, "Does Biscuit get on with rabbits?");
  await submit(admin, { Message: "He and Clover grew up together." }, "Send");
  await sees(customer, "He and Clover grew up together.");
  await submit(admin, { Message: "We close at six today" }, "Announce");
  await sees(customer, "We close at six today");
  assert.match(await customer.getByRole("log").innerText(), /^customer .*rabbits\?\s+admin .*together\.$/s);
  await screenshot(customer, "chat");

  await press(admin, "advice");
  await sees(admin, "Nobody has said anything here yet.");
  await follow(admin, "Pets");
  await card(admin, "Paprika").waitFor();
}

/** @param {Tools} tools */
export async function noticeTheOutage({ page, screenshot }) {
  const customer = await page("customer");
  await sees(customer, "Reconnecting");
  await customer.getByLabel("Message").fill("Is anyone there?");
  assert.ok(await customer.getByRole("button", { name: "Send" }).isDisabled());
  await screenshot(customer, "offline");
}

/**
 * Neither earlier page is loaded again, so what they get from here on comes through sockets that reconnected.
 *
 * @param {Tools} tools
 */
export async function recover({ page, screenshot }) {
  const [admin, customer, newcomer] = [await page("admin"), await page("customer"), await page("newcomer")];
  await newcomer.setViewportSize({ width: 390, height: 760 });
  await newcomer.goto("/login?next=/edit/3");
  await submit(newcomer, { Username: "admin", Password: "petshop" }, "Log in");
  await submit(newcomer, { Name: "Splash" }, "Save");
  await card(newcomer, "Splash").waitFor();
  await screenshot(newcomer, "catalog-on-a-phone");
  await follow(newcomer, "Chat");
  await sees(newcomer, "Nobody has said anything here yet.");

  // The restart has ended the customer's session.
  await customer.getByRole("link", { name: "Log in" }).waitFor(RECONNECTED);
  await press(customer, "Send");
  await sees(newcomer, "Is anyone there?");
  await submit(newcomer, { Message: "We are back" }, "Send");
  await sees(customer, "We are back");
  assert.match(await customer.getByRole("log").innerText(), /together\.\s+guest .*there\?\s+admin .*back$/s);
  await screenshot(newcomer, "chat-on-a-phone");
  await card(admin, "Splash").waitFor(RECONNECTED);
}

/** @param {Tools} tools */
export async function turnPages({ page, screenshot }) {
  const [admin, newcomer] = [await page("admin"), await page("newcomer")];
  const headers = { Authorization: `Bearer ${await newcomer.evaluate(() => localStorage.getItem("pet-shop.token"))}` };
  for (let number = 1; number <= 9; number++) {
    await newcomer.request.post("/pets", { headers, data: { name: `Tiddler ${number}`, species: "FISH", price: 1 } });
  }
  await press(admin, "Next");
  await lists(admin, ["Tiddler 9"]);
  await screenshot(admin, "last-page");
}

/** @param {Tools} tools */
export async function logOut({ page }) {
  const newcomer = await page("newcomer");
  await press(newcomer, "Log out");
  await newcomer.getByRole("link", { name: "Log in" }).waitFor();
  await follow(newcomer, "Orders");
  await newcomer.waitForURL("/login?next=/orders");
}
