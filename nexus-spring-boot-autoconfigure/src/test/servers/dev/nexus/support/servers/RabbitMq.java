package dev.nexus.support.servers;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.wait.strategy.Wait;

/** RabbitMQ, whose address is an AMQP URI with the user and the password. */
public final class RabbitMq implements Server {

    private static final int PORT = 5672;
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final String password = UUID.randomUUID().toString();

    @Override
    public String name() {
        return "RabbitMQ";
    }

    @Override
    public String variable() {
        return "NEXUS_TEST_RABBITMQ_URL";
    }

    @Override
    public String debianPackage() {
        return "rabbitmq-server";
    }

    @Override
    public GenericContainer<?> container() {
        GenericContainer<?> container = new GenericContainer<>("rabbitmq:4-alpine");
        container.addExposedPort(PORT);
        container.addEnv("RABBITMQ_DEFAULT_USER", "nexus");
        container.addEnv("RABBITMQ_DEFAULT_PASS", password);
        container.setWaitStrategy(Wait.forLogMessage(".*Server startup complete.*", 1));
        return container;
    }

    @Override
    public String addressOf(GenericContainer<?> started) {
        return uri(started.getHost(), started.getMappedPort(PORT));
    }

    @Override
    public boolean isInstalled() {
        return program("rabbitmq-server").isPresent() && program("epmd").isPresent();
    }

    @Override
    public Running start(PrivateFolder folder, int port) throws IOException, InterruptedException {
        // Erlang would otherwise join the machine's port mapper, or start one and leave it behind.
        String mapperPort = Integer.toString(Servers.freePort());
        Process mapper = folder.command(program("epmd").orElseThrow(), "-address", "127.0.0.1", "-port", mapperPort)
                .start();
        ProcessBuilder command = folder.command(program("rabbitmq-server").orElseThrow());
        Map<String, String> environment = command.environment();
        environment.keySet().removeIf(name -> name.startsWith("RABBITMQ_"));
        environment.put("HOME", folder.resolve("").toString());
        environment.put("ERL_EPMD_PORT", mapperPort);
        environment.put("RABBITMQ_NODENAME", "nexus-test@localhost");
        environment.put("RABBITMQ_DIST_PORT", Integer.toString(Servers.freePort()));
        environment.put("RABBITMQ_MNESIA_BASE", folder.resolve("data").toString());
        environment.put("RABBITMQ_LOG_BASE", folder.resolve("log").toString());
        environment.put("RABBITMQ_CONF_ENV_FILE", folder.write("env.conf", "").toString());
        environment.put(
                "RABBITMQ_ADVANCED_CONFIG_FILE",
                folder.write("advanced.config", "[].").toString());
        environment.put(
                "RABBITMQ_ENABLED_PLUGINS_FILE", folder.write("plugins", "[].").toString());
        environment.put(
                "RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS",
                "+sbwt none +sbwtdcpu none +sbwtdio none -kernel inet_dist_use_interface {127,0,0,1}");
        environment.put(
                "RABBITMQ_CONFIG_FILE",
                folder.write("rabbitmq.conf", """
                listeners.tcp.default = 127.0.0.1:%d
                default_user = nexus
                default_pass = %s
                """.formatted(port, password)).toString());
        Process broker = command.start();
        Runnable kill = () -> Stream.of(broker, mapper).forEach(PrivateFolder::kill);
        if (!PrivateFolder.awaitPort(broker, port, PATIENCE)) {
            kill.run();
            throw new IOException("RabbitMQ did not open its port:\n" + Files.readString(folder.resolve("output.log")));
        }
        return new Running(uri("127.0.0.1", port), kill);
    }

    private String uri(String host, int port) {
        return "amqp://nexus:" + password + "@" + host + ":" + port;
    }

    /** On Debian, the one on the path is a wrapper that insists on the system's user and folders. */
    private static Optional<String> program(String name) {
        return Stream.concat(
                        Stream.of("/usr/lib/rabbitmq/bin"),
                        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .map(Path::toString)
                .findFirst();
    }
}
