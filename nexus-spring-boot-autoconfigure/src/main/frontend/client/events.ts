import { failure, reported } from "./error.js";
import { EVENT_STREAM, overNetwork, parseReply, request, type Call } from "./http.js";
import type { Session } from "./session.js";

/** Yields the JSON data of each server-sent event, and ends the request when the loop over it ends. */
export async function* events(session: Session, call: Call): AsyncGenerator<unknown> {
  const { status, headers, body } = await request(session, { ...call, accept: EVENT_STREAM });
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let unfinished = "";
  let afterReturn = false;
  let name = "";
  let data: string[] = [];
  try {
    if (!reader || !headers.get("Content-Type")?.startsWith(EVENT_STREAM)) {
      throw failure("INTERNAL", call.endpoint, "the reply is not an event stream", { status });
    }
    for (;;) {
      const { done, value } = await overNetwork(call, () => reader.read());
      if (done) {
        return;
      }
      const text = decoder.decode(value, { stream: true });
      // A chunk may end between the two characters of a line break.
      const lines = (afterReturn ? text.replace(/^\n/, "") : text).split(/\r\n?|\n/);
      afterReturn = text.endsWith("\r");
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() as string;
      for (const line of lines) {
        if (line.startsWith("data:")) {
          data.push(line.slice(5));
        } else if (line.startsWith("event:")) {
          name = line.slice(6).trim();
        } else if (!line) {
          call.signal?.throwIfAborted();
          const item = parseReply(call.endpoint, status, data.join("\n").trim());
          if (name === "error") {
            throw reported(call.endpoint, (item as { status?: number } | undefined)?.status ?? status, item);
          }
          if (item !== undefined) {
            yield item;
          }
          name = "";
          data = [];
        }
      }
    }
  } finally {
    // A stream that has failed refuses to be cancelled, and its failure has been thrown.
    reader?.cancel().catch(() => undefined);
  }
}
