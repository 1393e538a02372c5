package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.AsWs;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import tools.jackson.databind.JsonNode;

class SessionAttributeTests {

    @Test
    void attributesLastAsLongAsTheirConnectionAndReachGuards() {
        try (RunningApp app = RunningApp.start(List.of(Cloakroom.class));
                SocketClient holder = SocketClient.connect(app.port(), "/ws");
                SocketClient other = SocketClient.connect(app.port(), "/ws")) {
            assertThat(holder.call("buy", "{\"room\":\"hall\"}").path("data").asInt())
                    .isEqualTo(1);
            assertThat(holder.call("buy", "{\"room\":\"hall\"}").path("data").asInt())
                    .isEqualTo(2);
            assertThat(join(holder).path("type").asString()).isEqualTo("subscribed");
            assertThat(join(other).at("/data/code").asString()).isEqualTo("FORBIDDEN");
        }
    }

    private static JsonNode join(SocketClient client) {
        client.send("{\"type\":\"subscribe\",\"room\":\"hall\"}");
        return client.next();
    }

    static class Cloakroom {

        @Bean
        static RoomGuard tickets() {
            return (session, room) -> session.attributes().containsKey(room);
        }

        @AsWs(path = "/ws", type = "buy")
        public int buy(String room, WsSession session) {
            return (int) session.attributes().merge(room, 1, (held, more) -> (int) held + (int) more);
        }
    }
}
