package dev.nexus.client.shelter;

import dev.nexus.AsWs;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.ws.WsSession;
import java.util.Optional;

/** Events and rooms. */
@Emits(path = "/live", type = "pet.adopted", payload = Pets.Pet.class)
@Emits(path = "/live", type = "closing")
class Lounge {

    record Said(String by, String text) {}

    @AsWs(path = "/live", type = "say")
    @Emits(path = "/live", type = "said", payload = Said.class)
    void say(String text, Optional<Identity> caller, WsSession session) {
        session.emitToRoom("lobby", "said", new Said(caller.map(Identity::id).orElse("guest"), text));
    }

    @AsWs(path = "/live", type = "hang-up")
    void hangUp(WsSession session) {
        session.send("closing", null);
        session.close(4000, "Closing time");
    }
}
