package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls an application over real connections. Tests may write JSON with single quotes. */
public final class Visitor implements AutoCloseable {

    private static final long PATIENCE_SECONDS = 20;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private final String address;
    private final List<Runnable> hangUps = new ArrayList<>();

    private String token;

    public Visitor(int port) {
        this.address = "127.0.0.1:" + port;
    }

    public static JsonNode json(String text) {
        return JSON.readTree(text);
    }

    /** Makes later calls as one of the sample accounts, and returns its token. */
    public String signIn(String username) {
        return as(send("POST", "/login", "{'username':'%s','password':'petshop'}".formatted(username))
                .body()
                .get("token")
                .asString());
    }

    /** Makes later calls with this token. */
    public String as(String bearer) {
        token = bearer;
        return token;
    }

    public Reply get(String path) {
        return exchange(request(path));
    }

    public Reply send(String method, String path, String body) {
        return exchange(request(method, path, json(body).toString()));
    }

    /** Returns the data of a response that must have no errors. */
    public JsonNode graphQl(String query) {
        JsonNode response = exchange(graphQlRequest(query)).body();
        assertThat(response.has("errors")).as("errors in %s", response).isFalse();
        return response.get("data");
    }

    /** Opens an event stream and returns the data of its events. */
    public Inbox listen(String path) {
        return events(request(path));
    }

    public Inbox subscribe(String subscription) {
        return events(graphQlRequest(subscription));
    }

    public Socket connect(String path) {
        Inbox inbox = new Inbox();
        WebSocket socket = await(HTTP.newWebSocketBuilder().buildAsync(URI.create("ws://" + address + path), inbox));
        hangUps.add(socket::abort);
        assertThat(inbox.next().path("type").asString()).isEqualTo("connection.established");
        Socket connected = new Socket(socket, inbox);
        if (token != null) {
            assertThat(connected
                            .send("{'type':'authenticate','token':'%s'}".formatted(token))
                            .path("type")
                            .asString())
                    .isEqualTo("authenticated");
        }
        return connected;
    }

    @Override
    public void close() {
        hangUps.forEach(Runnable::run);
    }

    private Inbox events(HttpRequest.Builder request) {
        HttpResponse<Stream<String>> response = await(HTTP.sendAsync(
                request.header("Accept", "text/event-stream").build(), HttpResponse.BodyHandlers.ofLines()));
        assertThat(response.statusCode()).isEqualTo(200);
        hangUps.add(response.body()::close);
        Inbox inbox = new Inbox();
        Thread reader = new Thread(() -> inbox.readEvents(response.body()));
        reader.setDaemon(true);
        reader.start();
        return inbox;
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://" + address + path));
        return token == null ? request : request.header("Authorization", "Bearer " + token);
    }

    private HttpRequest.Builder request(String method, String path, String body) {
        return request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body));
    }

    private HttpRequest.Builder graphQlRequest(String query) {
        return request("POST", "/graphql", JSON.writeValueAsString(Map.of("query", query)));
    }

    private static Reply exchange(HttpRequest.Builder request) {
        HttpResponse<String> response = await(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()));
        return new Reply(response.statusCode(), response.headers(), response.body());
    }

    private static <T> T await(CompletableFuture<T> future) {
        return future.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    public record Reply(int status, HttpHeaders headers, String text) {

        public JsonNode body() {
            return json(text);
        }
    }

    public record Socket(WebSocket connection, Inbox inbox) {

        /** Sends a frame and returns the next one to arrive. */
        public JsonNode send(String frame) {
            await(connection.sendText(json(frame).toString(), true));
            return inbox.next();
        }

        public JsonNode call(String type, String data) {
            return send("{'type':'%s','id':'1','data':%s}".formatted(type, data));
        }
    }

    /** What a socket or an event stream has delivered. */
    public static final class Inbox implements WebSocket.Listener {

        private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
        private final StringBuilder partial = new StringBuilder();

        public JsonNode next() {
            try {
                String message = messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
                assertThat(message).as("the next message").isNotNull();
                return json(message);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException(e);
            }
        }

        public boolean isEmpty() {
            return messages.isEmpty();
        }

        private void readEvents(Stream<String> lines) {
            try {
                lines.filter(line -> line.startsWith("data:"))
                        .forEach(line -> messages.add(line.substring("data:".length())));
            } catch (UncheckedIOException expected) {
                // Hanging up ends the stream this way.
            }
        }

        @Override
        public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
            partial.append(part);
            if (last) {
                messages.add(partial.toString());
                partial.setLength(0);
            }
            socket.request(1);
            return null;
        }
    }
}
