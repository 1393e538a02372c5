import { shallowRef } from "vue";
import type { Listener, SocketHandle } from "../socket.js";
import { useNexus } from "./nexus.js";
import { lifetime, onAbort, readArgs, type ArgsSource } from "./scope.js";

/** For each socket, the rooms of each component that uses it. */
const members = new WeakMap<SocketHandle, Set<Set<string>>>();

export function useWS(path: string) {
  return borrow(useNexus().ws(path), lifetime());
}

/** One component's share of a socket. What it started ends with its life, and the socket with the last share. */
export function borrow(socket: SocketHandle, life: AbortSignal) {
  const connected = shallowRef(socket.connected);
  const stops = new Set<() => void>();
  const rooms = new Set<string>();
  const everyone = members.get(socket) ?? new Set();
  members.set(socket, everyone.add(rooms));

  function on(type: string, listener: Listener): () => void {
    if (life.aborted) {
      return () => undefined;
    }
    const stop = socket.on(type, listener);
    stops.add(stop);
    return () => {
      stops.delete(stop);
      stop();
    };
  }

  async function join(room: string): Promise<void> {
    life.throwIfAborted();
    const had = rooms.has(room);
    rooms.add(room);
    try {
      await socket.join(room);
    } catch (error) {
      if (!had) {
        rooms.delete(room);
      }
      throw error;
    }
  }

  async function leave(room: string): Promise<void> {
    rooms.delete(room);
    if (![...everyone].some((others) => others.has(room))) {
      await socket.leave(room);
    }
  }

  function send(type: string, args?: ArgsSource): void {
    socket.send(type, readArgs(args));
    if (life.aborted) {
      socket.release();
    }
  }

  function call(type: string, args?: ArgsSource, options?: { signal?: AbortSignal }): Promise<unknown> {
    const signal = options?.signal ? AbortSignal.any([life, options.signal]) : life;
    return socket.call(type, readArgs(args), { signal });
  }

  on("@open", () => (connected.value = true));
  on("@close", () => (connected.value = false));
  onAbort(life, () => {
    stops.forEach((stop) => stop());
    everyone.delete(rooms);
    // Leaving fails only if the connection drops, which ends the membership too.
    rooms.forEach((room) => void leave(room).catch(() => undefined));
    connected.value = false;
    socket.release();
  });
  return { on, send, call, join, leave, connected };
}
