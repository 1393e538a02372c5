package dev.nexus.support.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;

/**
 * Redis, whose address is a {@code redis://} URI. A private one writes every change to disk, and so keeps its data when
 * it is killed.
 */
public final class Redis implements Server {

    private static final int PORT = 6379;

    @Override
    public String name() {
        return "Redis";
    }

    @Override
    public String variable() {
        return "NEXUS_TEST_REDIS_URL";
    }

    @Override
    public String debianPackage() {
        return "redis-server";
    }

    @Override
    public GenericContainer<?> container() {
        GenericContainer<?> container = new GenericContainer<>("redis:7-alpine");
        container.addExposedPort(PORT);
        return container;
    }

    @Override
    public String addressOf(GenericContainer<?> started) {
        return "redis://" + started.getHost() + ":" + started.getMappedPort(PORT);
    }

    @Override
    public boolean isInstalled() {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "redis-server")));
    }

    @Override
    public Running start(PrivateFolder folder, int port) throws IOException, InterruptedException {
        Process redis = folder.command(
                        "redis-server",
                        "--bind",
                        "127.0.0.1",
                        "--port",
                        Integer.toString(port),
                        "--save",
                        "",
                        "--appendonly",
                        "yes",
                        "--appendfsync",
                        "no")
                .start();
        if (!PrivateFolder.awaitPort(redis, port, Duration.ofMinutes(1))) {
            PrivateFolder.kill(redis);
            throw new IOException("Redis did not open its port:\n" + Files.readString(folder.resolve("output.log")));
        }
        return new Running("redis://127.0.0.1:" + port, () -> PrivateFolder.kill(redis));
    }
}
