package dev.nexus.support.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** PostgreSQL, whose address is a JDBC URL with the user and the password. */
final class Postgres implements Server {

    private static final int PORT = 5432;

    private final String password = UUID.randomUUID().toString();

    @Override
    public String name() {
        return "PostgreSQL";
    }

    @Override
    public String variable() {
        return "NEXUS_TEST_POSTGRES_URL";
    }

    @Override
    public String debianPackage() {
        return "postgresql";
    }

    @Override
    public GenericContainer<?> container() {
        GenericContainer<?> container = new GenericContainer<>("postgres:17-alpine");
        container.addExposedPort(PORT);
        container.addEnv("POSTGRES_PASSWORD", password);
        // The image starts the server once to set it up, and again for good.
        container.setWaitStrategy(Wait.forLogMessage(".*ready to accept connections.*\\s", 2));
        return container;
    }

    @Override
    public String addressOf(GenericContainer<?> started) {
        return url(started.getHost(), started.getMappedPort(PORT));
    }

    @Override
    public boolean isInstalled() {
        return programs().isPresent();
    }

    @Override
    public Running start(PrivateFolder folder, int port) throws IOException, InterruptedException {
        Path programs = programs().orElseThrow();
        String control = programs.resolve("pg_ctl").toString();
        String data = "--pgdata=" + folder.resolve("data");
        folder.run(
                programs.resolve("initdb").toString(),
                data,
                "--username=postgres",
                "--pwfile=" + folder.write("password", password),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--no-locale",
                "--no-sync");
        String options = "-F -h 127.0.0.1 -p " + port + " -c unix_socket_directories=";
        folder.run(control, "start", data, "--wait", "--options=" + options);
        return new Running(url("127.0.0.1", port), () -> {
            try {
                folder.run(control, "stop", data, "--wait", "--mode=immediate");
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException("PostgreSQL did not stop", e);
            }
        });
    }

    private String url(String host, int port) {
        return "jdbc:postgresql://" + host + ":" + port + "/postgres?user=postgres&password=" + password;
    }

    /** Debian keeps the server's programs off the path, in a folder for each version. */
    private static Optional<Path> programs() {
        Stream<Path> onPath = Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(Path::of);
        Stream<Path> debian = Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Stream::of)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin"));
        return Stream.concat(onPath, debian)
                .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
                .findFirst();
    }
}
