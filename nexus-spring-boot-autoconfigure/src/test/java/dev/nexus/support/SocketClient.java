package dev.nexus.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A client of the Nexus socket protocol for tests. Every wait fails after twenty seconds. */
public final class SocketClient implements AutoCloseable {

    private static final long PATIENCE_SECONDS = 20;
    private static final HttpClient HTTP = HttpClient.newHttpClient();
    private static final JsonMapper JSON = JsonMapper.shared();

    private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
    private final CompletableFuture<Closed> closed = new CompletableFuture<>();
    private final AtomicInteger ids = new AtomicInteger();
    private final AtomicInteger pings = new AtomicInteger();
    private final WebSocket socket;
    private final String clientId;

    private SocketClient(URI uri, String... headers) {
        WebSocket.Builder builder = HTTP.newWebSocketBuilder();
        for (int i = 0; i < headers.length; i += 2) {
            builder.header(headers[i], headers[i + 1]);
        }
        socket = waitFor(builder.buildAsync(uri, new Receiver()));
        clientId = next("connection.established").at("/data/clientId").asString();
    }

    /**
     * Connects on loopback and takes the greeting. A refusal has a {@code WebSocketHandshakeException} as its cause.
     *
     * @param headers names and values in turn
     */
    public static SocketClient connect(int port, String path, String... headers) {
        return new SocketClient(URI.create("ws://127.0.0.1:" + port + path), headers);
    }

    public String clientId() {
        return clientId;
    }

    /** Sends a message with a fresh id and returns the next frame, which must carry that id. */
    public JsonNode call(String type, String dataJson) {
        String id = start(type, dataJson);
        JsonNode reply = next();
        assertThat(reply.path("id").asString("")).as("id of %s", reply).isEqualTo(id);
        return reply;
    }

    /** Sends a message with a fresh id and returns the id. */
    public String start(String type, String dataJson) {
        String id = "c" + ids.incrementAndGet();
        send("{\"type\":%s,\"id\":\"%s\",\"data\":%s}".formatted(JSON.writeValueAsString(type), id, dataJson));
        return id;
    }

    public void send(String text) {
        waitFor(socket.sendText(text, true));
    }

    public JsonNode next() {
        return JSON.readTree(nextText());
    }

    /** Returns the next frame, which must be of this type. */
    public JsonNode next(String type) {
        JsonNode frame = next();
        assertThat(frame.path("type").asString("")).as("type of %s", frame).isEqualTo(type);
        return frame;
    }

    public String nextText() {
        try {
            String text = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(text).as("a frame (closed: %s)", closed).isNotNull();
            return text;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** Checks that every earlier message has been handled, and that no frame is waiting. */
    public void expectNothing() {
        send("{\"type\":\"ping\"}");
        next("pong");
    }

    /** Returns how many protocol pings have arrived. The JDK answers them. */
    public int pings() {
        return pings.get();
    }

    public Closed awaitClose() {
        return waitFor(closed);
    }

    /** Returns the JDK's socket, for binary frames, fragments and an orderly close. */
    public WebSocket socket() {
        return socket;
    }

    /** Drops the connection without a close frame. */
    @Override
    public void close() {
        socket.abort();
    }

    private static <T> T waitFor(CompletableFuture<T> future) {
        try {
            return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw new IllegalStateException(e.getCause());
        } catch (TimeoutException e) {
            throw new AssertionError("The socket did not answer", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** What the server's close frame said. */
    public record Closed(int code, String reason) {}

    private final class Receiver implements WebSocket.Listener {

        private final StringBuilder text = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
            text.append(part);
            if (last) {
                received.add(text.toString());
                text.setLength(0);
            }
            source.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onPing(WebSocket source, ByteBuffer message) {
            pings.incrementAndGet();
            source.request(1);
            return null;
        }

        @Override
        public CompletionStage<?> onClose(WebSocket source, int code, String reason) {
            closed.complete(new Closed(code, reason));
            return null;
        }

        @Override
        public void onError(WebSocket source, Throwable error) {
            closed.completeExceptionally(error);
        }
    }
}
