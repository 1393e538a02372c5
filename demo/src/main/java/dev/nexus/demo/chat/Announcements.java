package dev.nexus.demo.chat;

import dev.nexus.AsMutation;
import dev.nexus.AsRest;
import dev.nexus.Emits;
import dev.nexus.auth.Requires;
import dev.nexus.ws.WsHub;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import org.springframework.stereotype.Service;

/** Reaches everyone on the chat socket from a call that did not arrive on it. */
@Service
public class Announcements {

    private final WsHub hub;

    Announcements(WsHub hub) {
        this.hub = hub;
    }

    @AsRest("POST /chat/announcements")
    @AsMutation
    @Emits(path = "/chat", type = "chat.announcement", payload = Announcement.class)
    @Requires("admin")
    public void announce(Announcement announcement) {
        hub.on("/chat").emit("chat.announcement", announcement);
    }

    public record Announcement(@NotBlank @Size(max = 500) String text) {}
}
