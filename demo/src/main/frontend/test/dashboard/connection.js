import { testsGetPet } from "./endpoints.js";
import { follow, press, sees, step } from "./viewer.js";

/** What Chromium itself logs about a request that is not answered, or is turned away. */
const REFUSED = /ERR_CONNECTION|ERR_EMPTY_RESPONSE|WebSocket connection|status of (401|503)/;

export const pageWaitsAndReconnects = step(async (page) => {
  await page.route("**/__nexus/tickets", (route) => route.abort("connectionrefused"));
  const held = new Promise((resolve) => page.route("**/__nexus/topics", resolve));
  await page.goto("/__nexus/?tab=topics");
  await sees(page, "Loading the topics");
  await (await held).fulfill({ json: { topics: [] } });
  await sees(page, "No topics");
  await sees(page.getByRole("banner"), "Disconnected");

  await page.unroute("**/__nexus/topics");
  await page.unroute("**/__nexus/tickets");
  await sees(page.getByRole("banner"), "Live");
  await sees(page, "order.placed");
}, REFUSED);

export const outageIsAnnounced = step(async (page, inspect) => {
  await sees(page.getByRole("alert"), "The connection to pet-shop is lost");
  await follow(page, "Rate limits");
  await sees(page, "Could not load the limits");
  await inspect("disconnected");
}, REFUSED);

export const tokenUnlocksThePageAndTheTester = step(async (page, inspect) => {
  await page.getByLabel("Token").fill("guess");
  await press(page, "Unlock");
  await sees(page, "That token was not accepted.");
  await inspect("locked");
  await page.getByLabel("Token").fill("open-sesame-0123456789");
  await press(page, "Unlock");
  await sees(page, "SignIn.login");
  await follow(page, "Auth");
  await sees(page, "Identities are not cached");

  await page.goto("/__nexus/?tab=endpoints&op=Pets.getPet&pane=tester");
  await sees(page.getByRole("banner"), "Live");
  await testsGetPet(page, "REST");
  await testsGetPet(page, "WebSocket");
  await press(page, "Lock");
  await sees(page, "This dashboard is locked");
}, REFUSED);
