package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.SocketClient;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SocketProtocolTests extends LobbyFixture {

    @Test
    void dataFollowsTheAppsJsonSettingsAndTheEnvelopeDoesNot() {
        SocketClient client = connect("/lobby");
        client.send("{\"type\":\"echo\",\"id\":7,\"data\":{\"text\":\"żółw 🐢\"}}");

        JsonNode result = client.next("result");

        assertThat(result.get("data").toString()).isEqualTo("{\"same_text\":\"żółw 🐢\",\"length\":\"7\"}");
        assertThat(result.get("id").toString()).isEqualTo("7");
        assertThat(result.get("timestamp").isIntegralNumber()).isTrue();
        assertThat(result.get("timestamp").asLong()).isBetween(1_600_000_000L, 10_000_000_000L);
    }

    @Test
    void voidHandlerAnswersWithNullData() {
        JsonNode result = connect("/lobby").call("note", "{\"number\":\"1\"}");

        assertThat(result.get("type").asString()).isEqualTo("result");
        assertThat(result.get("data").isNull()).isTrue();
    }

    @Test
    void messageWithoutIdIsAnsweredOnlyIfItFails() {
        SocketClient client = connect("/lobby");
        client.send("{\"type\":\"echo\",\"data\":{\"text\":\"a\"}}");
        client.send("{\"type\":\"note\",\"data\":{\"number\":\"many\"}}");

        JsonNode error = client.next("error");

        assertThat(error.has("id")).isFalse();
        assertThat(error.at("/data/type").asString()).isEqualTo("note");
        assertThat(code(error)).isEqualTo("INVALID_INPUT");
        assertThat(error.at("/data/errors").propertyNames()).containsExactly("number");
        client.expectNothing();
    }

    @Test
    void internalFailureTellsOnlyItsTraceId() {
        JsonNode error = connect("/lobby").call("crash", "{}");

        assertThat(code(error)).isEqualTo("INTERNAL");
        assertThat(error.toString()).contains("traceId").doesNotContain("secret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            not json                              | INVALID_INPUT   | JSON
            ''                                    | INVALID_INPUT   | JSON object
            [1]                                   | INVALID_INPUT   | JSON object
            {"type":5}                            | INVALID_INPUT   | type must be
            {"type":"echo","id":{}}               | INVALID_INPUT   | id must be
            {"type":"echo","data":[1]}            | INVALID_INPUT   | data must be
            {"type":"subscribe"}                  | INVALID_INPUT   | room must be
            {"type":"stream.cancel"}              | INVALID_INPUT   | id is required
            {"type":"count","data":{"to":1}}      | INVALID_INPUT   | id is required
            {"type":"nope"}                       | NOT_FOUND       | nope
            {"type":"authenticate","userId":"me"} | INVALID_INPUT   | token must be
            """)
    void badFrameIsAnErrorThatLeavesTheSocketOpen(String frame, String code, String message) {
        SocketClient client = connect("/lobby");
        client.send(frame);

        JsonNode error = client.next("error");

        assertThat(code(error)).isEqualTo(code);
        assertThat(error.at("/data/message").asString()).contains(message);
        client.expectNothing();
    }

    @Test
    void binaryDeepAndUnpairedInputAreErrorsToo() {
        SocketClient client = connect("/lobby");

        client.socket().sendBinary(ByteBuffer.wrap(new byte[] {1}), true).join();
        assertThat(client.next("error").at("/data/message").asString()).contains("text frames");
        client.send("{\"type\":\"echo\",\"data\":" + "[".repeat(5000) + "]".repeat(5000) + "}");
        assertThat(code(client.next())).isEqualTo("INVALID_INPUT");
        client.send("{\"type\":\"\\ud800\"}");
        assertThat(code(client.next())).isIn("NOT_FOUND", "INVALID_INPUT");
        client.expectNothing();
    }

    @Test
    void messagesKeepTheirOrderAcrossBlockingAndNonBlockingHandlers() {
        SocketClient client = connect("/lobby");
        lobby.noted.clear();
        List<Integer> numbers = IntStream.range(0, 1000).boxed().toList();

        numbers.forEach(n -> client.send(
                "{\"type\":\"%s\",\"data\":{\"number\":\"%d\"}}".formatted(n % 2 == 0 ? "note" : "note.quickly", n)));
        client.expectNothing();

        assertThat(lobby.noted).isEqualTo(numbers);
    }

    @Test
    void callSeesTheUpgradeRequestAndItsContext() {
        SocketClient client = connect("/lobby", "X-Tenant", "acme");

        assertThat(client.call("whoami", "null").get("data").valueStream().map(JsonNode::asString))
                .containsExactly(client.clientId(), "/lobby", "127.0.0.1", "acme", "from the filter");
    }

    @Test
    void eachMessageStartsItsOwnTrace() {
        String upgradeTrace = "0af7651916cd43dd8448eb211c80319c";
        SocketClient client = connect("/lobby", "traceparent", "00-" + upgradeTrace + "-b7ad6b7169203331-01");

        List<String> traces = Stream.generate(
                        () -> client.call("trace", "{}").at("/data/0").asString())
                .limit(3)
                .toList();

        assertThat(traces).doesNotHaveDuplicates().doesNotContain(upgradeTrace, "null");
    }

    @Test
    void clientThatLeavesCancelsItsCall() {
        SocketClient client = connect("/lobby");
        client.start("wait", "{}");
        lobby.gateOf(client.clientId());

        client.socket().sendClose(1000, "").join();

        assertThat(client.awaitClose().code()).isEqualTo(1000);
        await().until(() -> lobby.cancelled.contains(client.clientId()));
    }

    @Test
    void sessionClosesAfterWhatItHasSent() {
        SocketClient client = connect("/lobby");
        WsSession session = sessionOf(client);
        assertThatThrownBy(() -> session.close(1006, "")).hasMessageContaining("not a close code");
        assertThatThrownBy(() -> session.close(4000, "é".repeat(62))).hasMessageContaining("123 bytes");

        session.sendRaw("plain");
        session.send("bye", null);
        session.close(4001, "Banned");

        assertThat(client.nextText()).isEqualTo("plain");
        client.next("bye");
        assertThat(client.awaitClose()).isEqualTo(new SocketClient.Closed(4001, "Banned"));
    }
}
