import { shallowRef } from "vue";
import { stored } from "../state/stored";
import type { Problem } from "./types";

export const token = stored("sessionStorage", "nexus.dashboard.token");

/** Set while the dashboard's guard turns this viewer away. */
export const refusal = shallowRef<ApiError>();

const PATIENCE_MS = 20_000;

export class ApiError extends Error {
  /** The status is 0 if there was no answer. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function route(...segments: string[]): string {
  return segments.map(encodeURIComponent).join("/");
}

export function withQuery(path: string, query: object): string {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

export function tokenHeader(): Record<string, string> {
  return token.value ? { "X-Nexus-Token": token.value } : {};
}

export function get<T>(path: string): Promise<T> {
  return exchange(path, { headers: tokenHeader() });
}

export function post<T = undefined>(path: string, body: object = {}): Promise<T> {
  const headers = { ...tokenHeader(), "Content-Type": "application/json" };
  return exchange(path, { method: "POST", headers, body: JSON.stringify(body) });
}

export async function socketUrl(path: string, ticketed: boolean): Promise<URL> {
  const url = new URL(path, location.href);
  url.protocol = url.protocol.replace("http", "ws");
  if (ticketed) {
    url.searchParams.set("ticket", (await post<{ ticket: string }>("tickets")).ticket);
  }
  return url;
}

async function exchange<T>(path: string, request: RequestInit): Promise<T> {
  const response = await fetch(path, { ...request, signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => {
    throw new ApiError(0, "The application does not answer.");
  });
  if (response.ok) {
    return (response.status === 204 ? undefined : await response.json()) as T;
  }
  const problem = (await response.json().catch(() => ({}))) as Partial<Problem>;
  const faults = Object.entries(problem.errors ?? {}).map(([field, messages]) => `${field} ${messages.join(", ")}`);
  const error = new ApiError(response.status, faults.join("; ") || problem.error || `Status ${response.status}`);
  if (error.status === 401 || (error.status === 403 && !request.method)) {
    refusal.value = error;
  }
  throw error;
}
