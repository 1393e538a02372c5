package dev.nexus.benchmarks.harness;

import dev.nexus.NexusModule;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** An application in a JVM of its own, on a free loopback port. */
public final class RunningApp implements AutoCloseable {

    private static final List<String> JVM_FLAGS = List.of("-Xms512m", "-Xmx512m", "-XX:+UseParallelGC");

    private static final Path LOGS = Path.of("target", "apps").toAbsolutePath();
    private static final String LOOPBACK = "127.0.0.1";
    private static final Duration START_TIMEOUT = Duration.ofMinutes(2);
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(10);

    private final App app;
    private final Process process;
    private final Path portFile;
    private final Path log;

    /** Starts the JVM without waiting for it. */
    public RunningApp(App app) throws IOException {
        this(app, JVM_FLAGS);
    }

    public RunningApp(App app, List<String> jvmFlags) throws IOException {
        this.app = app;
        String name = app.source().getSimpleName() + "-" + app.name().replaceAll("\\W+", "");
        this.portFile = Files.createDirectories(LOGS).resolve(name + ".port");
        this.log = LOGS.resolve(name + ".log");
        Files.deleteIfExists(portFile);
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(jvmFlags);
        command.addAll(List.of(
                "-cp", classPath(app), AppMain.class.getName(), app.source().getName(), portFile.toString()));
        command.addAll(List.of("--server.address=" + LOOPBACK, "--server.port=0"));
        app.properties().forEach(property -> command.add("--" + property));
        this.process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    /** Returns the address of a path, once the application has started. */
    public URI uri(String path) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(START_TIMEOUT);
        while (!Files.exists(portFile)) {
            if (process.waitFor(10, TimeUnit.MILLISECONDS) || Instant.now().isAfter(deadline)) {
                throw new BenchmarkException(app.name() + " did not start; see " + log);
            }
        }
        return URI.create("http://" + LOOPBACK + ":" + Files.readString(portFile) + path);
    }

    /** Returns the bytes that the JVM's objects take after a full collection. */
    public long liveHeap() throws IOException, InterruptedException {
        Process jcmd = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                        Long.toString(process.pid()),
                        "GC.class_histogram")
                .redirectErrorStream(true)
                .start();
        String histogram = new String(jcmd.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (jcmd.waitFor() != 0 || !histogram.contains("\nTotal")) {
            throw new BenchmarkException("jcmd failed: " + histogram);
        }
        return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
    }

    public Path log() {
        return log;
    }

    /** Ends the JVM with SIGKILL. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
        process.onExit()
                .completeOnTimeout(process, STOP_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                .join()
                .destroyForcibly();
    }

    static String classPath(App app) {
        return Arrays.stream(app.classPath().split(File.pathSeparator))
                .filter(entry -> app.usesNexus() || !holdsNexus(entry))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static boolean holdsNexus(String entry) {
        URL location = NexusModule.class.getProtectionDomain().getCodeSource().getLocation();
        try {
            return Files.exists(Path.of(entry)) && Files.isSameFile(Path.of(entry), Path.of(location.toURI()));
        } catch (IOException | URISyntaxException e) {
            throw new BenchmarkException("Cannot tell whether " + entry + " holds Nexus", e);
        }
    }
}
