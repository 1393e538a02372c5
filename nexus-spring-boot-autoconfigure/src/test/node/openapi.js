// Holds an OpenAPI document, and bodies, against third-party validators, and prints their complaints as JSON.
import { readFileSync } from "node:fs";
import process from "node:process";
import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv2020 } from "ajv/dist/2020.js";
import formats from "ajv-formats";

/** @typedef {{ operation: string, status?: number, mediaType?: string, body?: unknown }} Sample A request has no status. */

const [file] = process.argv.slice(2);
if (file === undefined) {
  throw new Error("Usage: node openapi.js <file with {document, samples}>");
}
const { document, samples } = JSON.parse(readFileSync(file, "utf8"));

// Strict, so that a misspelt keyword or format is an error and not a rule that nobody applies.
const ajv = new Ajv2020({ strict: true, allErrors: true, allowUnionTypes: true, strictTypes: false });
formats.default(ajv);
["big-integer", "decimal", "time-local", "date-time-local"].forEach((format) => ajv.addFormat(format, true));
ajv.addVocabulary([...Object.keys(document), "discriminator", "x-enum-descriptions", "x-java-pattern"]);
ajv.addSchema(document, "api");

/** @param {string[]} path */
function compiled(path) {
  const pointer = path.map((key) => encodeURIComponent(key.replaceAll("~", "~0").replaceAll("/", "~1")));
  return ajv.compile({ $ref: `api#/${pointer.join("/")}` });
}

/**
 * OpenAPI's own schema does not look inside JSON Schemas.
 *
 * @param {unknown} node
 * @param {string[]} path
 * @returns {string[]}
 */
function schemaFaults(node, path) {
  if (typeof node !== "object" || node === null) {
    return [];
  }
  if (!["schema", "x-event-data"].includes(path.at(-1) ?? "") && path.at(-2) !== "schemas") {
    return Object.entries(node).flatMap(([key, child]) => schemaFaults(child, [...path, key]));
  }
  try {
    ajv.validateSchema(node, true);
    compiled(path);
    return [];
  } catch (error) {
    return [`${path.join(" ")}: ${error}`];
  }
}

/** @param {Sample} sample */
function sampleFaults({ operation, status, mediaType, body }) {
  const [method = "", template = ""] = operation.split(" ");
  /** @param {string[]} keys */
  const at = (keys) => keys.reduce((node, key) => node?.[key], document);
  let path = ["paths", template, method.toLowerCase(), status ? "responses" : "requestBody"];
  if (status) {
    path.push(at(path)?.[status] ? `${status}` : `${Math.floor(status / 100)}XX`);
    path = at(path)?.$ref?.split("/").slice(1) ?? path;
  }
  const described = at(path);
  if (!described || (mediaType ? !described.content?.[mediaType] : described.content)) {
    return [`${mediaType ?? "no body"} is not described at ${path.join(" ")}`];
  }
  if (!mediaType) {
    return [];
  }
  const validate = compiled([
    ...path,
    "content",
    mediaType,
    mediaType === "text/event-stream" ? "x-event-data" : "schema",
  ]);
  return validate(body) ? [] : (validate.errors ?? []).map((error) => `${error.instancePath} ${error.message}`);
}

const { errors = [] } = await new Validator().validate(globalThis.structuredClone(document));
process.stdout.write(
  JSON.stringify({
    document: [...[errors].flat().map((error) => JSON.stringify(error)), ...schemaFaults(document, [])],
    samples: samples.map(sampleFaults),
  }),
);
