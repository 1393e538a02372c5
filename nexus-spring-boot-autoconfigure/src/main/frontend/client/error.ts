import { isObject, type Manifest } from "./manifest.js";

interface Details {
  code?: string;
  status?: number;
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
  401: "UNAUTHENTICATED",
  403: "FORBIDDEN",
  404: "NOT_FOUND",
  409: "CONFLICT",
  410: "NOT_FOUND",
  413: "TOO_LARGE",
  429: "TOO_MANY_REQUESTS",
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

type Report = Details & { message?: string; detail?: string; extensions?: Details };

/** Reads a problem, a GraphQL response or an error frame's data. A proxy's page has only its status to go by. */
export function reported(endpoint: string, status: number, payload: unknown): NexusError {
  const body = isObject(payload) ? payload : {};
  const report = ((Array.isArray(body.errors) ? body.errors[0] : body) ?? {}) as Report;
  const { code, errors = {}, traceId, retryAfter } = report.extensions ?? report;
  return new NexusError(report.detail ?? report.message ?? `${endpoint}: HTTP ${status}`, {
    code: code ?? CODES[status] ?? (status >= 400 && status < 500 ? "INVALID_INPUT" : "INTERNAL"),
    status,
    errors,
    traceId,
    retryAfter,
    endpoint,
    payload,
  });
}
