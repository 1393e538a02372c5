package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.SocketClient;
import dev.nexus.support.TestHost;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import reactor.core.publisher.Sinks;

@OnBothHosts
class SocketLifecycleIT {

    @Test
    void silentPeerIsClosedButNotOneThatAnswersOrIsNotBeingRead() throws IOException {
        try (ConfigurableApplicationContext app = start("nexus.ws.heartbeat=400ms", "nexus.ws.max-message-size=100B");
                SocketClient alive = SocketClient.connect(port(app), "/lobby");
                SocketClient unheard = SocketClient.connect(port(app), "/lobby");
                RawSocket silent = new RawSocket(port(app), "/lobby")) {
            unheard.start("wait", "{}");
            IntStream.range(0, 10).forEach(i -> unheard.send("{\"type\":\"ping\"}"));

            assertThat(silent.readCloseCode()).isEqualTo(1011);
            await().until(() -> alive.pings() > 5 && unheard.pings() > 5);

            alive.expectNothing();
            app.getBean(Lobby.class).gateOf(unheard.clientId()).tryEmitValue("done");
            unheard.next("result");
        }
    }

    @Test
    void connectionsAreLimitedAndAStuckOneGivesUpItsPlace() throws IOException {
        try (ConfigurableApplicationContext app = start(
                        "nexus.ws.max-connections=1",
                        "nexus.ws.close-timeout=100ms",
                        "nexus.server.route-prefix=/api");
                RawSocket stuck = new RawSocket(port(app), "/api/news");
                RawSocket refused = new RawSocket(port(app), "/api/lobby")) {
            assertThat(refused.head()).contains(" 503 ", "application/problem+json");
            stuck.read();

            IntStream.range(0, 400)
                    .forEach(i -> app.getBean(WsHub.class).on("/news").emit("headline", "x".repeat(50_000)));

            await().until(() -> {
                try (RawSocket next = new RawSocket(port(app), "/api/lobby")) {
                    return next.status() == 101;
                }
            });
        }
    }

    @Test
    void shutdownFinishesTheCallInFlightAndThenClosesWith1001() {
        try (ConfigurableApplicationContext app = start();
                SocketClient busy = SocketClient.connect(port(app), "/lobby");
                SocketClient watching = SocketClient.connect(port(app), "/lobby")) {
            watching.call("watch", "{}");
            busy.start("wait", "{}");
            Sinks.One<String> gate = app.getBean(Lobby.class).gateOf(busy.clientId());

            CompletableFuture<Void> closing = CompletableFuture.runAsync(app::close);

            assertThat(LobbyFixture.code(watching.next())).isEqualTo("UNAVAILABLE");
            assertThat(watching.awaitClose().code()).isEqualTo(1001);
            assertThat(LobbyFixture.code(busy.call("echo", "{\"text\":\"late\"}")))
                    .isEqualTo("UNAVAILABLE");
            gate.tryEmitValue("finished");
            assertThat(busy.next("result").get("data").asString()).isEqualTo("finished");
            assertThat(busy.awaitClose().code()).isEqualTo(1001);
            assertThat(closing).succeedsWithin(Duration.ofSeconds(20));
        }
    }

    private static ConfigurableApplicationContext start(String... properties) {
        return new SpringApplicationBuilder(LobbyApp.class)
                .web(TestHost.current().type())
                .properties("server.port=0", "server.address=127.0.0.1")
                .properties(properties)
                .run();
    }

    private static int port(ConfigurableApplicationContext app) {
        return app.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }
}
