import { onScopeDispose, shallowReactive, toValue, watch, type MaybeRefOrGetter } from "vue";
import { ApiError, get, messageOf } from "../api/http";
import type { Frame } from "../api/types";
import { onFrame, reconnections } from "./live";

export interface Feed<T> {
  /** The last answer. It stays while later requests fail. */
  data: T | undefined;
  error: ApiError | undefined;
  refresh(): Promise<void>;
}

export interface FeedOptions {
  everyMs?: number;
  /** Whether a frame of the socket makes the data stale. */
  staleOn?: (frame: Frame) => boolean;
  /** While true, the data stays as it is. */
  held?: () => boolean;
  /** Whether to show the old path's data until the new one's arrives, as suits a filter. */
  smooth?: boolean;
}

/** How often staleness is checked, and so the most that a busy application can make a feed ask. */
const TICK_MS = 1000;
const RETRY_MS = 5000;

/** Keeps the answer to a GET fresh for as long as the calling scope lives. It rests while the page is hidden. */
export function feed<T>(path: MaybeRefOrGetter<string | undefined>, options: FeedOptions = {}): Feed<T> {
  const state = shallowReactive<Feed<T>>({ data: undefined, error: undefined, refresh });
  let latest = 0;
  let dueAt = Infinity;
  let loading = false;

  async function refresh() {
    const target = toValue(path);
    const request = ++latest;
    loading = target !== undefined;
    dueAt = Date.now() + (options.everyMs ?? Infinity) - TICK_MS / 2;
    if (target === undefined) {
      return;
    }
    const outcome = await get<T>(target).then(
      (data) => ({ data, error: undefined }),
      (error: unknown) => ({ error: error instanceof ApiError ? error : new ApiError(0, messageOf(error)) }),
    );
    if (request === latest) {
      loading = false;
      Object.assign(state, outcome);
      if (outcome.error && (outcome.error.status === 0 || outcome.error.status >= 500)) {
        dueAt = Math.min(dueAt, Date.now() + RETRY_MS);
      }
    }
  }

  const ticker = setInterval(() => {
    if (!loading && Date.now() >= dueAt && !document.hidden && !options.held?.()) {
      void refresh();
    }
  }, TICK_MS);
  onScopeDispose(() => clearInterval(ticker), true);

  onFrame((frame) => {
    if (options.staleOn && (frame.type === "dropped" || options.staleOn(frame))) {
      dueAt = 0;
    }
  });
  watch(reconnections, refresh);
  watch(
    () => toValue(path),
    () => {
      Object.assign(state, { data: options.smooth ? state.data : undefined, error: undefined });
      void refresh();
    },
    { immediate: true },
  );
  return state;
}
