// Runs one subscription with the graphql-ws client, and prints its results as JSON.
import process from "node:process";
import { createClient } from "graphql-ws";
import WebSocket from "ws";

const [url, query] = process.argv.slice(2);
if (url === undefined || query === undefined) {
  throw new Error("Usage: node subscribe.js <url> <query>");
}

const client = createClient({ url, webSocketImpl: WebSocket, retryAttempts: 0 });
const results = [];
for await (const result of client.iterate({ query })) {
  results.push(result);
}
await client.dispose();
process.stdout.write(JSON.stringify(results));
