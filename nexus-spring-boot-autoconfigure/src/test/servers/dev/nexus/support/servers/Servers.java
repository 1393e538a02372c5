package dev.nexus.support.servers;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.GenericContainer;

/**
 * Finds a server for tests: at the address in its environment variable, else in a container, else by starting the
 * installed one privately. It never looks for one that is already running on this machine.
 */
public final class Servers {

    /** The system property that the build sets for the classes named {@code *Tests}. */
    static final String SELF_CONTAINED = "nexus.test.self-contained";

    static final Servers SHARED = new Servers(System.getenv(), Servers::dockerAnswers);

    private final Map<String, String> environment;
    private final BooleanSupplier docker;
    private final Map<String, String> started = new HashMap<>();

    Servers(Map<String, String> environment, BooleanSupplier docker) {
        this.environment = environment;
        this.docker = docker;
    }

    /**
     * Returns the address of a server that this JVM's tests share, and that ends with it. Without one the test is
     * skipped, or under {@code CI=true} fails.
     */
    public static String addressOf(Server server) {
        requireIntegrationTest(server.name());
        return SHARED.find(server);
    }

    /**
     * Starts the installed server for one test alone, which may then kill it. Without one the test is skipped, or under
     * {@code CI=true} fails.
     */
    public static OwnServer own(Server server) {
        requireIntegrationTest(server.name());
        return server.isInstalled()
                ? new OwnServer(server)
                : SHARED.skip("This needs %s installed (apt-get install %s)"
                        .formatted(server.name(), server.debianPackage()));
    }

    /** Keeps {@code mvn test} quick, and free of anything that must be installed first. */
    static void requireIntegrationTest(String need) {
        if (Boolean.getBoolean(SELF_CONTAINED)) {
            Assertions.fail(
                    "A test that needs %s belongs in a class named *IT, which 'mvn verify' runs".formatted(need));
        }
    }

    synchronized String find(Server server) {
        String given = environment.getOrDefault(server.variable(), "");
        return !given.isBlank()
                ? given
                : started.computeIfAbsent(server.name(), name -> {
                    Server.Running running = start(server);
                    Runtime.getRuntime().addShutdownHook(new Thread(running.stop()));
                    return running.address();
                });
    }

    private Server.Running start(Server server) {
        if (docker.getAsBoolean()) {
            GenericContainer<?> container = server.container();
            container.start();
            return new Server.Running(server.addressOf(container), container::stop);
        }
        if (server.isInstalled()) {
            OwnServer own = new OwnServer(server);
            return new Server.Running(own.address(), own::close);
        }
        return skip("These tests need %s: install it (apt-get install %s), start Docker, or set %s"
                .formatted(server.name(), server.debianPackage(), server.variable()));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    <T> T skip(String remedy) {
        if (Boolean.parseBoolean(environment.get("CI"))) {
            return Assertions.fail(remedy);
        }
        System.err.println("Skipped. " + remedy);
        return Assumptions.abort(remedy);
    }

    /**
     * Returns a loopback port that is free. It lies below those that the system hands out, so that a test in another
     * JVM is not given it while its server starts or restarts.
     */
    public static int freePort() throws IOException {
        for (int attempt = 1; ; attempt++) {
            int port = ThreadLocalRandom.current().nextInt(10_000, 32_768);
            try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return socket.getLocalPort();
            } catch (BindException taken) {
                if (attempt == 20) {
                    throw taken;
                }
            }
        }
    }

    /** Testcontainers is slow and loud in finding no engine, so it is asked only where there is a sign of one. */
    private static boolean dockerAnswers() {
        String home = System.getProperty("user.home");
        boolean configured = System.getenv("DOCKER_HOST") != null
                || Stream.of(
                                Path.of("/var/run/docker.sock"),
                                Path.of(home, ".docker"),
                                Path.of(home, ".testcontainers.properties"),
                                Path.of(System.getenv().getOrDefault("XDG_RUNTIME_DIR", home), "docker.sock"))
                        .anyMatch(Files::exists);
        return configured && DockerClientFactory.instance().isDockerAvailable();
    }
}
