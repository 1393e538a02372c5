import { computed, ref, shallowRef } from "vue";
import { useWS, type ChatMessage, type NexusError } from "./sdk/nexus";

const MAX_MESSAGES = 200;

/** A chat room's latest messages by key, oldest first, for as long as the calling component lives. */
export function useRoom(room: string) {
  const { on, call, join, connected } = useWS("/chat");
  const messages = shallowRef(new Map<string, ChatMessage>());
  const error = shallowRef<NexusError | null>(null);
  const joined = ref(false);

  /** A message may come both as an event and in the history. */
  function add(more: ChatMessage[]) {
    const all = [...messages.value.values(), ...more.filter((message) => message.room === room)];
    all.sort((a, b) => Date.parse(a.sentAt) - Date.parse(b.sentAt));
    const unique = new Map(all.map((message) => [`${message.sentAt} ${message.from} ${message.text}`, message]));
    messages.value = new Map([...unique].slice(-MAX_MESSAGES));
  }

  /** After a break the client joins the room again by itself, but what was said meanwhile has to be asked for. */
  async function catchUp() {
    try {
      if (!joined.value) {
        await join(room);
        joined.value = true;
      }
      add(await call("chat.history", { room }));
      error.value = null;
    } catch (failure) {
      error.value = failure as NexusError;
    }
  }

  on("chat.message", (message) => add([message]));
  on("@open", catchUp);
  if (connected.value) {
    void catchUp();
  }
  return {
    messages,
    error,
    ready: computed(() => joined.value && connected.value),
    say: (text: string) => call("chat.say", { room, text }),
  };
}
