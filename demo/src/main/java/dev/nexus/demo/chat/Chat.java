package dev.nexus.demo.chat;

import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Describe;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.ws.WsSession;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.List;
import org.springframework.stereotype.Service;

@Service
public class Chat {

    private final Transcript transcript;

    Chat(Transcript transcript) {
        this.transcript = transcript;
    }

    @AsRest("GET /chat/rooms")
    @AsWs(path = "/chat", type = "chat.rooms")
    public List<String> listRooms() {
        return ChatRooms.NAMES;
    }

    @AsWs(path = "/chat", type = "chat.say")
    @Emits(path = "/chat", type = "chat.message", payload = ChatMessage.class)
    public void say(String room, @NotBlank @Size(max = 500) String text, WsSession session) {
        requireMember(session, room);
        ChatMessage message =
                new ChatMessage(room, session.identity().map(Identity::id).orElse("guest"), text, Instant.now());
        transcript.add(message);
        session.emitToRoom(room, "chat.message", message);
    }

    @AsWs(path = "/chat", type = "chat.history")
    @Describe("Returns a room's recent messages, oldest first")
    public List<ChatMessage> history(String room, WsSession session) {
        requireMember(session, room);
        return transcript.of(room);
    }

    private static void requireMember(WsSession session, String room) {
        if (!session.rooms().contains(room)) {
            throw NexusException.forbidden("Subscribe to the room first");
        }
    }
}
