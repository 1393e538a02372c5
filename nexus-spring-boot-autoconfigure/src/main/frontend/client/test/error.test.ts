import { expect, test } from "vitest";
import { reported } from "../error.js";

const typed = { code: "CONFLICT", reason: "CardDeclined", details: { balance: 3 } };

test.each([
  ["a problem", 409, { ...typed, detail: "No" }],
  ["a GraphQL response", 200, { errors: [{ message: "No", extensions: typed }] }],
  ["an error frame", 0, { ...typed, message: "No" }],
])("%s gives the reason and the details", (_, status, payload) => {
  expect(reported("pay", status, payload)).toMatchObject({ ...typed, message: "No" });
});

test.each([
  [422, { errors: { body: ["is empty"] } }, "INVALID_INPUT", "pay: HTTP 422", { body: ["is empty"] }],
  [422, { errors: { title: "is empty" } }, "INVALID_INPUT", "pay: HTTP 422", {}],
  [400, { message: "Bad", errors: [{ field: "title" }] }, "INVALID_INPUT", "Bad", {}],
  [409, { code: "SOLD_OUT", reason: "none left", message: "Sold out" }, "CONFLICT", "Sold out", {}],
  [402, { code: 7, detail: [{ at: 1 }], errors: ["one"] }, "FORBIDDEN", "pay: HTTP 402", {}],
  [404, { errors: null }, "NOT_FOUND", "pay: HTTP 404", {}],
  [500, null, "INTERNAL", "pay: HTTP 500", {}],
])("an application's own body with status %i: %j", (status, payload, code, message, errors) => {
  const error = reported("pay", status, payload);

  expect(error).toMatchObject({ code, message, status, payload, reason: undefined });
  expect(error.errors).toEqual(errors);
});
