package dev.nexus.graphql;

import static dev.nexus.graphql.GraphQlClient.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.OnBothHosts;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TestHost;
import java.net.http.WebSocketHandshakeException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

@OnBothHosts
class SocketIT extends ZooTests {

    private GraphQlSocketClient socket;

    @BeforeEach
    void open() {
        socket = new GraphQlSocketClient(port, "/graphql", "X-Keeper", "Ann", "Origin", "http://127.0.0.1:" + port);
    }

    @AfterEach
    void leavingCancelsEveryStream() {
        socket.close();
        awaitRunning(0);
    }

    @Test
    void eventsKeepTheirOrderAndHaveComputedFields() {
        socket.init().subscribe("1", "subscription { births(count: 3) { call enclosure } }");

        assertThat(socket.next("next")).isEqualTo(json("{data: {births: {call: 'No. 1!', enclosure: 'E1'}}}"));
        assertThat(socket.next("next").at("/data/births/call").asString()).isEqualTo("No. 2!");
        assertThat(socket.next("next").at("/data/births/enclosure").asString()).isEqualTo("E3");
        socket.next("complete");
    }

    @Test
    void aRefusalAndAFailureAreErrorMessages() {
        socket.init().subscribe("1", "subscription { births(count: 0) { id } }");
        assertThat(socket.next("error").at("/0/extensions/errors").has("count")).isTrue();

        socket.subscribe("1", "subscription { births { id } }");
        assertThat(socket.next("error").at("/0/extensions/errors")).isEqualTo(json("{count: ['is required']}"));

        socket.subscribe("1", "subscription { escapes }");
        socket.next("next");
        assertThat(socket.next("error").at("/0/extensions/code").asString()).isEqualTo("CONFLICT");
    }

    @Test
    void cancelledOperationsFreeTheirPlaces() {
        socket.init();
        for (int i = 0; i < 400; i++) {
            socket.subscribe("1", "subscription { visitors }");
            assertThat(socket.next("next")).isEqualTo(json("{data: {visitors: 'Ann'}}"));
            socket.complete("1");
        }
        awaitRunning(0);
        socket.subscribe("2", "{ gated }");
        awaitRunning(1);
        socket.complete("2");
        awaitRunning(0);
    }

    @Test
    void operationsPerConnectionAreLimited() {
        socket.init();
        for (int i = 0; i < 3; i++) {
            socket.subscribe("s" + i, "subscription { visitors }");
            socket.next("next");
        }
        socket.subscribe("more", "subscription { visitors }");

        assertThat(socket.next("error").at("/0/extensions/code").asString()).isEqualTo("TOO_MANY_REQUESTS");
        socket.send("{\"type\":\"ping\"}");
        socket.next("pong");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not JSON                                                       | 4400
            {"type":"shout"}                                               | 4400
            {"type":"subscribe","payload":{"query":"{ gated }"}}           | 4400
            {"type":"subscribe","id":"1","payload":{"query":"{ gated }"}}  | 4409
            {"type":"connection_init"}                                     | 4429
            """)
    void aBreachOfTheProtocolClosesTheSocket(String message, int code) {
        socket.init().subscribe("1", "{ gated }");
        socket.send(message);

        assertThat(socket.closeCode()).isEqualTo(code);
    }

    @Test
    void subscribingBeforeInitialisationIsUnauthorised() {
        socket.subscribe("1", "subscription { visitors }");

        assertThat(socket.closeCode()).isEqualTo(4401);
    }

    @Test
    void anOversizedMessageClosesTheSocket() {
        socket.send(" ".repeat(65 * 1024));

        assertThat(socket.closeCode()).isEqualTo(1009);
    }

    @Test
    void anotherOriginIsRefused() {
        assertThatThrownBy(() -> new GraphQlSocketClient(port, "/graphql", "Origin", "https://elsewhere.example"))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
    }

    @Test
    void keepAlivePingsFollowTheAcknowledgementAndEndAtShutdown() {
        try (RunningApp app = RunningApp.start(List.of(Zoo.class), "spring.graphql.websocket.keep-alive=50ms");
                GraphQlSocketClient idle = new GraphQlSocketClient(app.port(), "/graphql").init()) {
            idle.next("ping");
            idle.send("{\"type\":\"pong\"}");
            idle.next("ping");
            app.context().close();
            assertThat(idle.closeCode()).isEqualTo(1001);
        }
    }

    @Test
    void shutdownFinishesQueriesAndThenClosesWithGoingAway() {
        ConfigurableApplicationContext application = new SpringApplicationBuilder(Application.class)
                .web(TestHost.current().type())
                .properties(
                        "server.port=0",
                        "server.address=127.0.0.1",
                        "spring.graphql.websocket.connection-init-timeout=2s")
                .run();
        int ownPort = application.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
        Zoo closing = application.getBean(Zoo.class);
        try (application;
                GraphQlSocketClient silent = new GraphQlSocketClient(ownPort, "/graphql");
                GraphQlSocketClient busy = new GraphQlSocketClient(ownPort, "/graphql").init()) {
            assertThat(silent.closeCode()).isEqualTo(4408);
            busy.subscribe("stream", "subscription { visitors }");
            busy.next("next");
            busy.subscribe("query", "{ gated }");
            await().until(() -> closing.running.get() == 2);

            CompletableFuture<Void> closed = CompletableFuture.runAsync(application::close);
            await().until(() -> closing.running.get() == 1);
            closing.gate.tryEmitValue("finished");

            assertThat(busy.next("next")).isEqualTo(json("{data: {gated: 'finished'}}"));
            busy.next("complete");
            assertThat(busy.closeCode()).isEqualTo(1001);
            assertThat(busy.unread()).isEmpty();
            closed.join();
        }
    }
}
