// One place to import the client and the application's types from:
//
//   import { useQuery, type RestEndpoints } from "./nexus";
//
// This file is yours to edit. A dump writes it only if it is missing, and types that are added later appear by themselves.

export * from "./client.js";
export { default } from "./client.js";

// Without Vue, delete this line: nothing else needs that package.
export * from "./vue.js";
