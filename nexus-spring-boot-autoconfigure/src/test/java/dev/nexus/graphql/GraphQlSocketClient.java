package dev.nexus.graphql;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;

/** Speaks graphql-transport-ws to an application on loopback. */
final class GraphQlSocketClient implements WebSocket.Listener, AutoCloseable {

    private final BlockingQueue<JsonNode> received = new LinkedBlockingQueue<>();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final StringBuilder text = new StringBuilder();
    private final WebSocket socket;

    GraphQlSocketClient(int port, String path, String... headers) {
        WebSocket.Builder builder = GraphQlClient.HTTP.newWebSocketBuilder().subprotocols("graphql-transport-ws");
        for (int i = 0; i < headers.length; i += 2) {
            builder.header(headers[i], headers[i + 1]);
        }
        socket = builder.buildAsync(URI.create("ws://127.0.0.1:" + port + path), this)
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    GraphQlSocketClient init() {
        send("{\"type\":\"connection_init\"}");
        next("connection_ack");
        return this;
    }

    void subscribe(String id, String query) {
        send("{\"type\":\"subscribe\",\"id\":\"%s\",\"payload\":%s}".formatted(id, GraphQlClient.body(query, "{}")));
    }

    void complete(String id) {
        send("{\"type\":\"complete\",\"id\":\"%s\"}".formatted(id));
    }

    void send(String message) {
        socket.sendText(message, true).join();
    }

    /** Returns the payload of the next message, which must be of this type. */
    JsonNode next(String type) {
        JsonNode message = await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .until(received::poll, Objects::nonNull);
        assertThat(message.path("type").asString()).as("type of %s", message).isEqualTo(type);
        return message.path("payload");
    }

    List<JsonNode> unread() {
        return List.copyOf(received);
    }

    int closeCode() {
        return closed.orTimeout(20, TimeUnit.SECONDS).join();
    }

    @Override
    public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
        text.append(part);
        if (last) {
            received.add(GraphQlClient.json(text.toString()));
            text.setLength(0);
        }
        source.request(1);
        return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket source, int code, String reason) {
        closed.complete(code);
        return null;
    }

    @Override
    public void onError(WebSocket source, Throwable error) {
        closed.completeExceptionally(error);
    }

    @Override
    public void close() {
        socket.abort();
    }
}
