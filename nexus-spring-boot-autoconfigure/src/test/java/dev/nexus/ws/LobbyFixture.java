package dev.nexus.ws;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import tools.jackson.databind.JsonNode;

/**
 * One running application, shared by the socket tests. It spells numbers as strings, which must not reach the envelope.
 */
@OnBothHosts
@ExtendWith(LobbyFixture.Shared.class)
abstract class LobbyFixture {

    static final int SERVLET_THREADS = 4;

    int port;

    Lobby lobby;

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

    /** JUnit closes what is in the root store when the run ends. */
    static class Shared implements BeforeEachCallback {

        @Override
        public void beforeEach(ExtensionContext context) {
            RunningApp app = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .computeIfAbsent(LobbyFixture.class, key -> start(), RunningApp.class);
            LobbyFixture test = (LobbyFixture) context.getRequiredTestInstance();
            test.port = app.port();
            test.lobby = app.bean(Lobby.class);
            test.hub = app.bean(Audiences.class);
        }

        private static RunningApp start() {
            return RunningApp.start(
                    List.of(LobbyApp.class),
                    "spring.jackson.property-naming-strategy=SNAKE_CASE",
                    "spring.jackson.json.write.write-numbers-as-strings=true",
                    "nexus.ws.max-message-size=16KB",
                    "nexus.ws.send-buffer=256KB",
                    "server.tomcat.threads.max=" + SERVLET_THREADS,
                    "server.tomcat.threads.min-spare=1",
                    "nexus.ws.max-rooms=2",
                    "nexus.ws.max-streams=2",
                    "nexus.ws.allowed-origins=https://*.friends.test");
        }
    }
}
