package dev.nexus.ws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.SocketClient;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class SocketStreamTests extends LobbyFixture {

    @Test
    void itemsArriveInOrderAndThenTheResult() {
        SocketClient client = connect("/lobby");
        String id = client.start("count", "{\"to\":\"200\"}");

        for (int i = 1; i <= 200; i++) {
            JsonNode item = client.next("stream.next");
            assertThat(item.get("id").asString()).isEqualTo(id);
            assertThat(item.get("data").asInt()).isEqualTo(i);
        }
        assertThat(client.next("result").get("id").asString()).isEqualTo(id);
    }

    @Test
    void failureComesAfterTheItemsBeforeIt() {
        SocketClient client = connect("/lobby");
        String id = client.start("count", "{\"to\":\"2\",\"fail\":true}");

        client.next("stream.next");
        client.next("stream.next");
        JsonNode error = client.next("error");

        assertThat(error.get("id").asString()).isEqualTo(id);
        assertThat(code(error)).isEqualTo("CONFLICT");
        client.expectNothing();
    }

    @Test
    void openStreamLetsLaterMessagesPassUntilItIsCancelled() {
        SocketClient client = connect("/lobby");
        String id = client.call("watch", "{}").get("id").asString();
        client.call("echo", "{\"text\":\"a\"}");

        client.send("{\"type\":\"stream.cancel\",\"id\":\"" + id + "\"}");
        client.send("{\"type\":\"stream.cancel\",\"id\":\"" + id + "\"}");

        assertThat(client.next("result").get("id").asString()).isEqualTo(id);
        client.expectNothing();
        assertThat(lobby.cancelled).contains(client.clientId());
    }

    @Test
    void openStreamsAreLimitedAndHaveDistinctIds() {
        SocketClient client = connect("/lobby");
        String id = client.call("watch", "{}").get("id").asString();

        client.send("{\"type\":\"watch\",\"id\":\"" + id + "\"}");
        assertThat(code(client.next())).isEqualTo("CONFLICT");
        client.call("watch", "{}");
        assertThat(code(client.call("watch", "{}"))).isEqualTo("TOO_MANY_REQUESTS");

        client.send("{\"type\":\"stream.cancel\",\"id\":\"" + id + "\"}");
        client.next("result");
        assertThat(client.call("watch", "{}").get("type").asString()).isEqualTo("stream.next");
    }

    @Test
    void clientThatLeavesCancelsItsStream() {
        SocketClient client = connect("/lobby");
        client.call("watch", "{}");

        client.close();

        await().until(() -> lobby.cancelled.contains(client.clientId()));
    }

    @Test
    void streamWaitsForASlowClientInsteadOfFillingItsBuffer() throws IOException {
        try (RawSocket slow = new RawSocket(port, "/lobby")) {
            String clientId = slow.read().json().at("/data/clientId").asString();
            slow.send("{\"type\":\"flood\",\"id\":1}");
            slow.read();

            // Another client takes the whole stream meanwhile, so the slow one's has had time to run ahead.
            SocketClient quick = connect("/lobby");
            quick.start("flood", "{}");
            IntStream.range(0, 500).forEach(i -> quick.nextText());
            quick.next("result");
            assertThat(lobby.produced.get(clientId)).hasValueLessThan(250);

            for (int i = 2; i <= 500; i++) {
                assertThat(slow.read().json().get("data").asString()).startsWith(i + "x");
            }
            assertThat(slow.read().json().get("type").asString()).isEqualTo("result");
        }
    }
}
