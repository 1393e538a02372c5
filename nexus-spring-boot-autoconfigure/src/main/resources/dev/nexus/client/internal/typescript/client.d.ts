// Stands in for the generated client.d.ts, so that the templates which import it type-check.
export * from "./maps.js";
export * from "./inference.js";
export * from "./runtime.js";
export { default } from "./runtime.js";
