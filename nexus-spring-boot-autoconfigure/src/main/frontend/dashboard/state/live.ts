// The socket: whether it is up, and who listens to it.
import { onScopeDispose, ref } from "vue";
import { socketUrl } from "../api/http";
import type { Frame } from "../api/types";

/** The server sends a frame every second. */
const SILENCE_MS = 10_000;
const LONGEST_WAIT_MS = 5000;

export const link = ref<"connecting" | "live" | "down">("connecting");

/** Counts the connections that followed a gap, after which anything may have changed. */
export const reconnections = ref(0);

const listeners = new Set<(frame: Frame) => void>();

export function onFrame(listener: (frame: Frame) => void): void {
  listeners.add(listener);
  onScopeDispose(() => listeners.delete(listener), true);
}

/** Keeps a connection for as long as the calling component lives. */
export function stayConnected(): void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  let failures = 0;
  let ended = false;

  function hangUp() {
    clearTimeout(timer);
    if (socket) {
      socket.onmessage = socket.onclose = null;
      socket.close();
    }
  }

  function retry() {
    hangUp();
    if (!ended) {
      link.value = "down";
      timer = window.setTimeout(connect, Math.min(LONGEST_WAIT_MS, 500 * 2 ** failures++));
    }
  }

  function expectFrame() {
    clearTimeout(timer);
    timer = window.setTimeout(retry, SILENCE_MS);
  }

  function receive({ data }: MessageEvent<string>) {
    expectFrame();
    const frame = JSON.parse(data) as Frame;
    if (frame.type === "hello") {
      reconnections.value += failures ? 1 : 0;
      failures = 0;
      link.value = "live";
    }
    listeners.forEach((listener) => listener(frame));
  }

  function connect() {
    socketUrl("events", true).then((url) => {
      if (!ended) {
        socket = Object.assign(new WebSocket(url), { onmessage: receive, onclose: retry });
        expectFrame();
      }
    }, retry);
  }

  link.value = "connecting";
  connect();
  onScopeDispose(() => {
    ended = true;
    hangUp();
  });
}
