package dev.nexus.support;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A graphql-ws client for one operation at {@code /graphql}. Every wait fails after twenty seconds. */
public final class GraphQlSocketClient implements AutoCloseable {

    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final JsonMapper JSON = JsonMapper.shared();

    private final CompletableFuture<Void> acknowledged = new CompletableFuture<>();
    private final CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    private final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final WebSocket socket;

    /** Connects with these header names and values, in turn. */
    public GraphQlSocketClient(int port, String... headers) {
        WebSocket.Builder builder = HTTP.newWebSocketBuilder().subprotocols("graphql-transport-ws");
        for (int i = 0; i < headers.length; i += 2) {
            builder.header(headers[i], headers[i + 1]);
        }
        socket = waitFor(builder.buildAsync(URI.create("ws://127.0.0.1:" + port + "/graphql"), new Receiver()));
    }

    public void init(String payload) {
        send("{\"type\":\"connection_init\",\"payload\":" + payload + "}");
        waitFor(acknowledged);
    }

    /** Returns the first answer, in the shape of a GraphQL response. */
    public JsonNode subscribe(String request) {
        send("{\"type\":\"subscribe\",\"id\":\"1\",\"payload\":" + request + "}");
        return waitFor(answer);
    }

    public void send(String text) {
        waitFor(socket.sendText(text, true));
    }

    public int awaitClose() {
        return waitFor(closed);
    }

    @Override
    public void close() {
        socket.abort();
    }

    private static <T> T waitFor(CompletableFuture<T> future) {
        return future.orTimeout(20, TimeUnit.SECONDS).join();
    }

    /** The cause of a failed wait, if the server closed the socket instead of answering. */
    public static final class Closed extends RuntimeException {

        private static final long serialVersionUID = 1L;

        private final int code;

        private Closed(int code) {
            super("closed with " + code);
            this.code = code;
        }

        public int code() {
            return code;
        }
    }

    private final class Receiver implements WebSocket.Listener {

        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                JsonNode message = JSON.readTree(text.toString());
                text.setLength(0);
                switch (message.path("type").asString()) {
                    case "connection_ack" -> acknowledged.complete(null);
                    case "error" -> answer.complete(JSON.createObjectNode().set("errors", message.path("payload")));
                    default -> answer.complete(message.path("payload"));
                }
            }
            return WebSocket.Listener.super.onText(source, part, last);
        }

        @Override
        public CompletionStage<?> onClose(WebSocket source, int code, String reason) {
            closed.complete(code);
            Closed early = new Closed(code);
            acknowledged.completeExceptionally(early);
            answer.completeExceptionally(early);
            return null;
        }
    }
}
