import { shallowRef } from "vue";
import { messageOf } from "../api/http";
import type { Feed } from "./feed";

const SHOWN_MS = 5000;

export const outcome = shallowRef<{ text: string; failed: boolean }>();

let timer: number | undefined;

/** Reports how an action went, and reloads what it changed. A failure stays on screen until it is dismissed. */
export async function act<T>(request: Promise<T>, done: string | ((answer: T) => string), changed: Feed<unknown>[]) {
  const result = await request.then(
    (answer) => ({ text: typeof done === "string" ? done : done(answer), failed: false }),
    (error: unknown) => ({ text: messageOf(error), failed: true }),
  );
  outcome.value = result;
  clearTimeout(timer);
  if (!result.failed) {
    timer = window.setTimeout(() => (outcome.value = undefined), SHOWN_MS);
  }
  await Promise.all(changed.map((one) => one.refresh()));
}
