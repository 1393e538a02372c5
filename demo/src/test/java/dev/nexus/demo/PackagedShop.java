package dev.nexus.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The demo's jar as a process of its own. It keeps its port and its database from one start to the next. */
final class PackagedShop implements AutoCloseable {

    private static final String JAR = "target/nexus-demo.jar";

    private final Path data;
    private final int port;

    private final Map<String, String> environment;
    private List<String> launcher = List.of("-jar", JAR);
    private Process process;
    private Path log;

    PackagedShop(Path data) throws IOException {
        this(data, Map.of());
    }

    PackagedShop(Path data, Map<String, String> environment) throws IOException {
        this.environment = environment;
        this.data = data;
        this.port = Servers.freePort();
    }

    /** Adds the libraries that {@code -Dstack=mvc} would have packaged. */
    PackagedShop withSpringMvc() {
        launcher = List.of(
                "-Dloader.path=target/servlet-stack",
                "-cp",
                JAR,
                "org.springframework.boot.loader.launch.PropertiesLauncher");
        return this;
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    int port() {
        return port;
    }

    String url() {
        return "http://127.0.0.1:" + port;
    }

    void start() throws IOException {
        launch();
        awaitStart();
    }

    void launch() throws IOException {
        log = Files.createTempFile(Path.of("target"), "shop-", ".log");
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-XX:MetaspaceSize=256m",
                        "-Duser.language=en")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        command.command().addAll(launcher);
        command.command().addAll(List.of("--server.port=" + port, "--shop.data-folder=" + data));
        command.environment().putAll(environment);
        process = command.start();
    }

    void awaitStart() throws IOException {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> !process.isAlive() || Files.readString(log).contains("Started PetShop"));
        assertThat(process.isAlive()).as("%s", Files.readString(log)).isTrue();
    }

    /** Asks the shop to end, as a deployment would, and fails if open sockets hold it up. */
    void stop() throws InterruptedException {
        process.destroy();
        assertThat(process.waitFor(20, TimeUnit.SECONDS)).as("the shop ends").isTrue();
    }

    @Override
    public void close() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }
}
