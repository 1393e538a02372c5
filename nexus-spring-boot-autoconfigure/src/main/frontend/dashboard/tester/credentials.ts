import { ref } from "vue";
import { parsed } from "../format/json";

/** The application's token, shared by all operations' testers. It is never stored. */
export const callerToken = ref("");

/** Finds the token in the answer to a login, on any transport. */
export function tokenIn(answer: string): string | undefined {
  const [, literal] = /"(?:token|accessToken|access_token)":\s*("[^"]*")/.exec(answer) ?? [];
  return literal && (parsed(literal) as string | undefined);
}
