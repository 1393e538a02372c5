package dev.nexus.support;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A plain HTTP/1.1 client on loopback. It sends paths exactly as they are given. Headers are names and values in turn.
 */
public record Http(int port) {

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public Reply get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Reply json(String method, String path, String body, String... headers) {
        return send(method, path, "application/json", body.getBytes(StandardCharsets.UTF_8), headers);
    }

    public Reply send(String method, String path, String contentType, byte[] body, String... headers) {
        String[] all = Stream.concat(Stream.of("Content-Type", contentType), Stream.of(headers))
                .toArray(String[]::new);
        return send(method, path, HttpRequest.BodyPublishers.ofByteArray(body), all);
    }

    public Reply send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        return start(method, path, body, headers).join();
    }

    public CompletableFuture<Reply> start(
            String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        return CLIENT.sendAsync(
                        request(path, headers).method(method, body).build(), HttpResponse.BodyHandlers.ofString())
                .orTimeout(30, TimeUnit.SECONDS)
                .thenApply(Reply::new);
    }

    public CompletableFuture<Reply> startGet(String path, String... headers) {
        return start("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    /** Returns the lines of a response as they arrive. Closing the stream drops the connection. */
    public Stream<String> lines(String path, String... headers) {
        return CLIENT.sendAsync(request(path, headers).build(), HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
    }

    private HttpRequest.Builder request(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(20));
        return headers.length == 0 ? request : request.headers(headers);
    }

    /** A whole response. */
    public record Reply(HttpResponse<String> response) {

        public int status() {
            return response.statusCode();
        }

        public String text() {
            return response.body();
        }

        public JsonNode json() {
            return JsonMapper.shared().readTree(text());
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse(null);
        }
    }
}
