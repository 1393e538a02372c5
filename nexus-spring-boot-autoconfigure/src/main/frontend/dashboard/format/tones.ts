import type { Resource, TraceStatus } from "../api/types";

export type Tone = "neutral" | "accent" | "good" | "warn" | "bad" | "blue" | "pink" | "teal";

export const STATUS_TONES: Record<TraceStatus, Tone> = { ok: "good", refused: "warn", error: "bad" };

export const HEALTH: Record<Resource["status"], { label: string; tone: Tone }> = {
  UP: { label: "Up", tone: "good" },
  DOWN: { label: "Down", tone: "bad" },
  UNKNOWN: { label: "Unknown", tone: "neutral" },
};

const TRANSPORTS: Record<string, { label: string; tone: Tone }> = {
  REST: { label: "REST", tone: "blue" },
  GRAPHQL: { label: "GQL", tone: "pink" },
  WEBSOCKET: { label: "WS", tone: "teal" },
  SSE: { label: "SSE", tone: "teal" },
  GRPC: { label: "gRPC", tone: "accent" },
  TOPIC: { label: "SUB", tone: "accent" },
};

export function transportLook(transport: string): { label: string; tone: Tone } {
  return TRANSPORTS[transport.toUpperCase()] ?? { label: transport.toUpperCase(), tone: "neutral" };
}

/** Amber where the caller is at fault, red where the server is. */
export function toneOfStatus(status: number): Tone {
  return status >= 500 ? "bad" : status >= 400 ? "warn" : "good";
}

export function toneOfErrors({ errors, faults }: { errors: number; faults: number }): Tone | undefined {
  return faults ? "bad" : errors ? "warn" : undefined;
}
