package dev.nexus.demo.chat;

import dev.nexus.ws.RoomGuard;
import dev.nexus.ws.WsSession;
import java.util.List;
import org.springframework.stereotype.Component;

/** Lets clients of the chat socket join the shop's own rooms, and no others. */
@Component
class ChatRooms implements RoomGuard {

    static final List<String> NAMES = List.of("lobby", "advice");

    @Override
    public boolean allows(WsSession session, String room) {
        return session.path().equals("/chat") && NAMES.contains(room);
    }
}
