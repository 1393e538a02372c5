package dev.nexus.ws;

import dev.nexus.support.SocketClient;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import tools.jackson.databind.JsonNode;

/**
 * One running application, shared by the socket tests. It spells numbers as strings, which must not reach the envelope.
 */
@SpringBootTest(
        classes = LobbyApp.class,
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.address=127.0.0.1",
            "spring.main.web-application-type=reactive",
            "spring.jackson.property-naming-strategy=SNAKE_CASE",
            "spring.jackson.json.write.write-numbers-as-strings=true",
            "nexus.ws.max-message-size=16KB",
            "nexus.ws.send-buffer=256KB",
            "nexus.ws.max-rooms=2",
            "nexus.ws.max-streams=2",
            "nexus.ws.allowed-origins=https://*.friends.test"
        })
abstract class LobbyFixture {

    @LocalServerPort
    int port;

    @Autowired
    Lobby lobby;

    @Autowired
    Audiences hub;

    private final List<SocketClient> clients = new ArrayList<>();

    SocketClient connect(String path, String... headers) {
        SocketClient client = SocketClient.connect(port, path, headers);
        clients.add(client);
        return client;
    }

    Session sessionOf(SocketClient client) {
        client.call("whoami", "{}");
        return (Session) lobby.sessions.get(client.clientId());
    }

    static String code(JsonNode frame) {
        return frame.at("/data/code").asString(frame.toString());
    }

    @AfterEach
    void disconnect() {
        clients.forEach(SocketClient::close);
    }
}
