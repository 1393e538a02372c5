package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import reactor.core.publisher.Flux;
import reactor.core.scheduler.Schedulers;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A generated project's jar in a process of its own, and a client of it. JSON may have single quotes. */
final class GeneratedApp implements AutoCloseable {

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String WEB_SERVER = "(?:Netty|Tomcat) started";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final TestProject project;
    private final Process process;

    record Reply(int status, JsonNode json, java.net.http.HttpHeaders headers) {}

    /** What a stream has sent. */
    record Messages(BlockingQueue<String> texts) {

        JsonNode next() throws InterruptedException {
            return JsonMapper.shared().readTree(Objects.requireNonNull(texts.poll(30, TimeUnit.SECONDS), "no message"));
        }
    }

    GeneratedApp(TestProject project, String... properties) throws IOException {
        this.project = project;
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=256m",
                "-jar",
                "target/" + project.folder().getFileName() + "-0.1.0.jar",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.grpc.server.address=127.0.0.1",
                "--spring.grpc.server.port=0"));
        command.addAll(List.of(properties));
        this.process = new ProcessBuilder(command)
                .directory(project.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(project.file("app.log").toFile())
                .start();
    }

    /** Waits for the start, and returns the port that the log names after these words. */
    int port(String server) {
        Callable<String> log = () -> Files.readString(project.file("app.log"), StandardCharsets.ISO_8859_1);
        String text = await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .until(log, seen -> seen.contains("Started Application") || !process.isAlive());
        Matcher port = Pattern.compile(server + ".*port:? (\\d+)").matcher(text);
        assertThat(process.isAlive() && port.find()).as(text).isTrue();
        return Integer.parseInt(port.group(1));
    }

    /** Returns the header with the credential that the project's README points to, or none if it has no auth. */
    String[] credential() throws IOException {
        port(WEB_SERVER);
        if (Files.exists(project.file(".dev/token"))) {
            return new String[] {"Authorization", "Bearer " + Files.readString(project.file(".dev/token"))};
        }
        Path key = project.file(".dev/api-key");
        return Files.exists(key) ? new String[] {"X-API-Key", Files.readString(key)} : new String[0];
    }

    JsonNode get(String path) {
        Reply reply = send("GET", path, "");
        assertThat(reply.status()).as("%s: %s", path, reply.json()).isEqualTo(200);
        return reply.json();
    }

    Reply write(String method, String path, String json) throws IOException {
        return send(method, path, json, credential());
    }

    Reply send(String method, String path, String json, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(uri("http", path))
                .timeout(PATIENCE)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')));
        HttpResponse<String> response = HTTP.sendAsync(
                        (headers.length == 0 ? request : request.headers(headers)).build(),
                        HttpResponse.BodyHandlers.ofString())
                .join();
        return new Reply(response.statusCode(), JsonMapper.shared().readTree(response.body()), response.headers());
    }

    /** Returns once the stream is open. */
    Messages events(String path) {
        Messages events = new Messages(new LinkedBlockingQueue<>());
        Stream<String> lines = HTTP.sendAsync(
                        HttpRequest.newBuilder(uri("http", path))
                                .timeout(PATIENCE)
                                .build(),
                        HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
        Flux.fromStream(lines)
                .subscribeOn(Schedulers.boundedElastic())
                .filter(line -> line.startsWith("data:"))
                .onErrorComplete()
                .subscribe(line -> events.texts().add(line.substring(5)));
        return events;
    }

    /** Connects, takes the greeting, and sends these messages. */
    Messages socket(String path, String... messages) throws InterruptedException {
        Messages frames = new Messages(new LinkedBlockingQueue<>());
        StringBuilder text = new StringBuilder();
        WebSocket socket = HTTP.newWebSocketBuilder()
                .buildAsync(uri("ws", path), new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket source, CharSequence part, boolean last) {
                        text.append(part);
                        if (last) {
                            frames.texts().add(text.toString());
                            text.setLength(0);
                        }
                        return WebSocket.Listener.super.onText(source, part, last);
                    }
                })
                .join();
        frames.next();
        Stream.of(messages)
                .forEach(message ->
                        socket.sendText(message.replace('\'', '"'), true).join());
        return frames;
    }

    static JsonNode json(String text) {
        return JsonMapper.shared().readTree(text.replace('\'', '"'));
    }

    private URI uri(String scheme, String path) {
        return URI.create(scheme + "://127.0.0.1:" + port(WEB_SERVER) + path);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
