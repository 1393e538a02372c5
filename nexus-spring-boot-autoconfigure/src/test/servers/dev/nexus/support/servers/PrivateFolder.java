package dev.nexus.support.servers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** A temporary folder and the commands that run in it. Servers refuse root, so for root both belong to nobody. */
public final class PrivateFolder implements AutoCloseable {

    private static final int NOBODY = 65534;
    private static final int PATIENCE_SECONDS = 120;

    private final Path path;
    private final boolean root;

    PrivateFolder() {
        try {
            path = Files.createTempDirectory("nexus-server-");
            root = Files.getOwner(path).getName().equals("root");
            handOver(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    public Path write(String name, String text) throws IOException {
        return handOver(Files.writeString(resolve(name), text));
    }

    /** Returns a command that is yet to be started, for a server that stays in the foreground. */
    public ProcessBuilder command(String... words) {
        List<String> command = new ArrayList<>();
        if (root) {
            command.addAll(List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
        }
        command.addAll(List.of(words));
        return new ProcessBuilder(command)
                .directory(path.toFile())
                .redirectErrorStream(true)
                .redirectOutput(
                        ProcessBuilder.Redirect.appendTo(resolve("output.log").toFile()));
    }

    /** Runs a command to its end, and throws with all output so far if it fails. */
    public void run(String... words) throws IOException, InterruptedException {
        Process process = command(words).start();
        if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
            process.destroyForcibly();
            throw new IOException(words[0] + " failed:\n" + Files.readString(resolve("output.log")));
        }
    }

    /** Waits until a server takes connections, and tells whether it did before it ended or the time was up. */
    public static boolean awaitPort(Process server, int port, Duration patience) throws InterruptedException {
        Instant deadline = Instant.now().plus(patience);
        while (!server.waitFor(100, TimeUnit.MILLISECONDS) && Instant.now().isBefore(deadline)) {
            try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
                return probe.isConnected();
            } catch (IOException expected) {
                // It is still starting.
            }
        }
        return false;
    }

    /** Ends a process and its children as a crash would. */
    public static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        children.forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        FileSystemUtils.deleteRecursively(path.toFile());
    }

    private Path handOver(Path file) throws IOException {
        return root ? Files.setAttribute(file, "unix:uid", NOBODY) : file;
    }
}
