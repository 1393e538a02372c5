import { invalid } from "./error.js";
import { definitionOf, isObject, variantOf, type Refs, type TypeRef } from "./manifest.js";

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|[-\d][-+.\deE]*/g;

/**
 * Parses JSON, giving Infinity for each integer literal that a number cannot hold, for `exact` to find. The text is
 * scanned because a reviver on Node 20 sees only the rounded value, and could not tell it from a large double.
 */
export function parse(text: string): unknown {
  return JSON.parse(
    /\d{16}/.test(text)
      ? text.replace(STRING_OR_NUMBER, (token) =>
          /^-?\d+$/.test(token) && !Number.isSafeInteger(+token) ? "1e999" : token,
        )
      : text,
  );
}

export function stringify(value: unknown): string {
  const mark = `bigint${Math.random()}`;
  return JSON.stringify(value, (_, item: unknown) => (typeof item === "bigint" ? mark + item + mark : item))
    .replaceAll(`"${mark}`, "")
    .replaceAll(`${mark}"`, "");
}

function pathTo(parent: object, path: string, key: string): string {
  return Array.isArray(parent) ? `${path}[${key}]` : path ? `${path}.${key}` : key;
}

function unsafe(endpoint: string, path: string) {
  return invalid(
    endpoint,
    path,
    "is an integer beyond 2^53, which JavaScript would round. Make it a string with @JsonFormat(shape = STRING)",
    "UNSAFE_INTEGER",
  );
}

/** Returns a value from `parse`, or throws if it lost an integer. */
export function exact(endpoint: string, value: unknown, path = ""): unknown {
  if (value === Infinity) {
    throw unsafe(endpoint, path);
  }
  if (isObject(value)) {
    for (const [key, item] of Object.entries(value)) {
      if (item === Infinity || isObject(item)) {
        exact(endpoint, item, pathTo(value, path, key));
      }
    }
  }
  return value;
}

/** Throws for a number that would not arrive as the caller meant it. */
export function checkNumbers(endpoint: string, value: unknown, type?: TypeRef, refs: Refs = {}, path = ""): void {
  if (typeof value === "number") {
    if (!Number.isFinite(value)) {
      throw invalid(endpoint, path, "must be a finite number");
    }
    const size = Math.abs(value);
    // With no declared type, the literal decides: from 1e21 on it has an exponent.
    if (size >= 2 ** 53 && (type?.primitive ? type.primitive !== "number" : size < 1e21)) {
      throw unsafe(endpoint, path);
    }
  } else if (isObject(value)) {
    let definition = definitionOf(refs, type);
    if (definition?.variants) {
      definition = definitionOf(refs, variantOf(refs, definition.variants, value));
    }
    const unwrapped = definition?.tag && !definition.tag.property && { object: { fields: definition.fields } };
    for (const [key, item] of Object.entries(value)) {
      const itemType = unwrapped || (type?.of ?? definition?.fields.find((field) => field.name === key)?.type);
      checkNumbers(endpoint, item, itemType, refs, pathTo(value, path, key));
    }
  }
}
