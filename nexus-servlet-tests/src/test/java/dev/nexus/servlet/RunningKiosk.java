package dev.nexus.servlet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The kiosk in a JVM of its own, since Spring looks for libraries once in each. */
final class RunningKiosk implements AutoCloseable {

    static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static final String JETTY = "jetty";
    static final String TOMCAT = "spring-boot-tomcat|tomcat-embed-(core|websocket)";
    static final String WEBFLUX =
            "/spring-webflux|spring-boot-(webflux|http-codec|netty)|reactor-netty|/netty-(?!common)";
    static final String STARTER = WEBFLUX
            + "|nexus-spring-boot|netty|reactor|graphql|actuator|spring-boot-(health|micrometer)|tracing|brave|caffeine";

    private final Path port;
    private final Path log;
    private final Process process;

    /** Starts it without the class path entries in which a pattern is found. */
    RunningKiosk(Path scratch, String without, String... arguments) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "kiosk");
        port = folder.resolve("port");
        log = folder.resolve("log");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:MetaspaceSize=256m",
                "-cp",
                classPath(Pattern.compile(without)),
                Kiosk.class.getName(),
                port.toString(),
                "--server.address=127.0.0.1",
                "--server.port=0"));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    private static String classPath(Pattern without) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !without.matcher(ownName(Path.of(entry))).find())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** A jar's name, or that of the module whose classes a folder holds. */
    private static String ownName(Path entry) {
        return "/" + (entry.endsWith("target/classes") ? entry.getParent().getParent() : entry).getFileName();
    }

    /** Waits for the start. */
    URI uri(String scheme, String path) throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .until(() -> Files.exists(port) || !process.isAlive());
        assertThat(port).as("%s", log()).exists();
        return URI.create(scheme + "://127.0.0.1:" + Files.readString(port) + path);
    }

    /** Returns the status, a space and the body. */
    String get(String path, String accept) throws Exception {
        return send(HttpRequest.newBuilder(uri("http", path)).header("Accept", accept));
    }

    String get(String path) throws Exception {
        return get(path, "*/*");
    }

    String post(String path, String type, String body) throws Exception {
        return send(HttpRequest.newBuilder(uri("http", path))
                .header("Content-Type", type)
                .POST(HttpRequest.BodyPublishers.ofString(body)));
    }

    static String send(HttpRequest.Builder request) throws Exception {
        HttpResponse<String> response =
                HTTP.send(request.timeout(Duration.ofMinutes(1)).build(), HttpResponse.BodyHandlers.ofString());
        return response.statusCode() + " "
                + response.body().replace(response.uri().getAuthority(), "host");
    }

    /** Waits for the end, and returns the log. */
    String failure() throws IOException {
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.exists(port) || !process.isAlive());
        assertThat(port).doesNotExist();
        return log();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
