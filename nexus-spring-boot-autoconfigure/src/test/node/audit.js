// Runs the graphql-http audit against the URL that is given, and prints the results as JSON.
import process from "node:process";
import { auditServer } from "graphql-http";

const [url] = process.argv.slice(2);
if (url === undefined) {
  throw new Error("Usage: node audit.js <url>");
}

const results = await auditServer({ url });
const report = results.map((result) => ({
  name: result.name,
  status: result.status,
  reason: "reason" in result ? result.reason : null,
}));
process.stdout.write(JSON.stringify(report));
