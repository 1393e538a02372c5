import cronstrue from "cronstrue";
import type { Cron, Worker } from "../api/types";
import { capitalized } from "../format/text";
import type { Tone } from "../format/tones";

const WORKER_TONES: Record<Worker["status"], Tone> = {
  RUNNING: "good",
  RESTARTING: "warn",
  FAILED: "bad",
  FINISHED: "neutral",
  STOPPED: "neutral",
};

export function workerState({ status }: Worker): { label: string; tone: Tone } {
  return { label: capitalized(status), tone: WORKER_TONES[status] };
}

export function cronState({ running, paused, history }: Cron): { label: string; tone: Tone } {
  if (running || paused) {
    return running ? { label: "Running", tone: "accent" } : { label: "Paused", tone: "warn" };
  }
  return history[0]?.error === undefined ? { label: "Scheduled", tone: "good" } : { label: "Failed", tone: "bad" };
}

/** A schedule in words, or as it is if it is no cron expression. */
export function inWords(schedule: string): string {
  try {
    return cronstrue.toString(schedule, { use24HourTimeFormat: true });
  } catch {
    return schedule.replace(/^@every\s+/, "Every ");
  }
}
