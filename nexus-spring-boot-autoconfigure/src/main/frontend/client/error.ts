import { isObject, type Manifest } from "./manifest.js";

interface Details {
  code?: string;
  status?: number;
  reason?: string;
  details?: unknown;
  errors?: Record<string, string[]>;
  traceId?: string;
  retryAfter?: number;
  endpoint?: string;
  payload?: unknown;
  cause?: unknown;
}

/** Every failure of a call, on any transport. */
export class NexusError extends Error {
  override name = "NexusError";
  declare code: string;
  declare status: number;
  declare reason?: string;
  declare details?: unknown;
  declare errors: Record<string, string[]>;
  declare traceId?: string;
  declare retryAfter?: number;
  declare endpoint: string;
  declare payload: unknown;

  constructor(message: string, details?: Details) {
    super(message);
    Object.assign(this, { code: "INTERNAL", status: 0, errors: {}, endpoint: "" }, details);
  }
}

const CODES: Record<number, string> = {
  400: "INVALID_INPUT",
  401: "UNAUTHENTICATED",
  402: "FORBIDDEN",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  408: "TIMEOUT",
  409: "CONFLICT",
  410: "NOT_FOUND",
  412: "CONFLICT",
  413: "TOO_LARGE",
  414: "TOO_LARGE",
  423: "CONFLICT",
  428: "CONFLICT",
  429: "TOO_MANY_REQUESTS",
  431: "TOO_LARGE",
  451: "FORBIDDEN",
  500: "INTERNAL",
  502: "UNAVAILABLE",
  503: "UNAVAILABLE",
  504: "TIMEOUT",
};

export function failure(code: string, endpoint: string, message: string, details?: Details): NexusError {
  return new NexusError(`${endpoint}: ${message}`, { code, endpoint, ...details });
}

export function invalid(endpoint: string, field: string, message: string, code = "INVALID_INPUT"): NexusError {
  return failure(code, endpoint, `${field || "the value"} ${message}`, { errors: { [field]: [message] } });
}

export function notListed(manifest: Manifest, endpoint: string): NexusError {
  return manifest.partial
    ? failure(
        "MANIFEST_REQUIRED",
        endpoint,
        "this call needs the full manifest. Use the client from mvn sdk:dump, or set nexus.client.public=true",
      )
    : failure("UNKNOWN_ENDPOINT", endpoint, "not in the manifest");
}

type Report = Details & { message?: unknown; detail?: unknown; extensions?: Details };

/**
 * Reads a problem, a GraphQL response or an error frame's data. A proxy's page, or a body in the application's own
 * form, gives only what has the expected type, and its status gives the code.
 */
export function reported(endpoint: string, status: number, payload: unknown): NexusError {
  const body = isObject(payload) ? payload : {};
  const first: unknown = Array.isArray(body.errors) && !body.detail && !body.message && body.errors[0];
  const report = (isObject(first) ? first : body) as Report;
  const given = report.extensions ?? report;
  const ours: Details =
    report.extensions || status < 400 || Object.values(CODES).includes(given.code as string) ? given : {};
  const { errors } = given;
  const message = [report.detail, report.message].find((text) => typeof text === "string");
  return new NexusError(message ?? `${endpoint}: HTTP ${status}`, {
    code: ours.code ?? CODES[status] ?? (status >= 400 && status < 500 ? "INVALID_INPUT" : "INTERNAL"),
    status,
    reason: ours.reason,
    details: ours.details,
    errors: isObject(errors) && Object.values(errors).every(Array.isArray) ? errors : {},
    traceId: ours.traceId,
    retryAfter: ours.retryAfter,
    endpoint,
    payload,
  });
}
