// The views that change the running application.
import assert from "node:assert/strict";
import { buy, call, EXCUSE, tokens, withBrokenVan } from "./traffic.js";
import { follow, press, sees, step, visit } from "./viewer.js";

export const cronsPauseResumeAndRun = step(async (page, inspect) => {
  await visit(page, "tab=crons");
  await sees(page.getByRole("article", { name: "follow-stock" }), "Running");
  const cron = page.getByRole("article", { name: "clear-sold-pets" });
  await sees(cron, "At 03:30");
  await press(cron, "Pause");
  await sees(cron, "Paused");
  await press(cron, "Resume");
  await sees(cron, "Scheduled");
  await press(cron, "Run now");
  await follow(cron, /recent run/);
  await sees(cron.getByRole("row", { name: "Trigger" }), "Succeeded");
  await inspect("crons");
  await follow(cron, "View trace");
  await sees(page.getByRole("navigation", { name: "Spans" }), "clear-sold-pets");
});

export const limitsAreOverriddenAndReset = step(async (page, inspect) => {
  const twoCalls = async () => [
    (await call(page, "GET /chat/rooms")).status(),
    (await call(page, "GET /chat/rooms")).status(),
  ];
  await visit(page, "tab=ratelimits");
  const login = page.getByRole("row", { name: "SignIn.login" });
  await press(login, "Override");
  await page.getByLabel("In every").fill("9999");
  await page.getByLabel("Unit").selectOption("days");
  await press(page, "Apply");
  await page.getByRole("dialog").getByRole("alert").waitFor();
  await page.getByLabel("In every").fill("2");
  await press(page, "Apply");
  await sees(login.getByRole("cell").nth(0), "10 / min");
  await sees(login.getByRole("cell").nth(1), "10 / 2 d");
  await inspect("rate-limits");
  await press(login, "Reset");
  await sees(login.getByRole("cell").nth(1), "10 / min");

  await page.getByLabel("What to limit").selectOption("Chat.listRooms");
  await press(page, "Add a limit");
  await page.getByLabel("Calls").fill("1");
  await inspect("override");
  await press(page, "Apply");
  const rooms = page.getByRole("row", { name: "Chat.listRooms" });
  await sees(rooms, "Overridden");
  assert.deepEqual(await twoCalls(), [200, 429]);
  await press(rooms, "Reset");
  await rooms.waitFor({ state: "detached" });
  assert.deepEqual(await twoCalls(), [200, 200]);
}, /status of 400/);

export const authShowsIdentitiesAndRejections = step(async (page, inspect) => {
  await visit(page, "tab=auth");
  await call(page, "GET /me", undefined, tokens.admin);
  await call(page, "GET /checkout/orders");
  await call(page, "DELETE /pets/1", undefined, tokens.customer);
  const rejections = page.getByRole("region", { name: "Rejected calls" });
  await sees(rejections.getByRole("row", { name: "listOrders" }), "401");
  await sees(rejections.getByRole("row", { name: "deletePet" }), "403");
  const identities = page.getByRole("region", { name: "Cached identities" });
  const admin = identities.getByRole("row", { name: /^admin/ });
  await admin.first().waitFor();
  const html = await page.content();
  assert.ok(!html.includes(tokens.admin) && !html.includes(tokens.customer));
  await inspect("auth");

  await press(identities.getByRole("row", { name: /^customer/ }), "Invalidate");
  await sees(page, "Invalidated a token of customer.");
  await page.getByLabel("What to invalidate").fill("admin");
  await page.keyboard.press("Enter");
  await admin.first().waitFor({ state: "detached" });
});

export const deadLettersAreReplayedAndDiscarded = step(async (page, inspect) => {
  await visit(page, "tab=topics");
  await withBrokenVan(page, async () => {
    for (const name of ["Nori", "Miso", "Yuzu"]) {
      await buy(page, name);
    }
    await follow(page, "3 dead in book-van");
  });
  const letters = page.getByRole("region", { name: "Dead letters" });
  await sees(letters, EXCUSE);
  await sees(letters, '"petName": "Nori"');
  await inspect("topics");

  await press(letters, "Replay");
  await sees(page, "Replayed 1 dead letter.");
  await sees(letters, "2 dead letters");
  await press(letters, "Discard");
  await press(page.getByRole("dialog"), "Discard");
  await sees(letters, '"petName": "Yuzu"');
  await sees(letters, "1 dead letter of");
  await press(letters, "Replay all");
  await press(page.getByRole("dialog"), "Replay all");
  await sees(letters, "No dead letters");
});
