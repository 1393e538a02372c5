package dev.nexus.support.servers;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.condition.OS;

/** Runs Node with the packages in {@code src/test/node} of the autoconfigure module, from the tests of any module. */
public final class NodeScripts {

    private static final Path FOLDER = Path.of("../nexus-spring-boot-autoconfigure/src/test/node")
            .toAbsolutePath()
            .normalize();

    private static final Path INSTALL_LOCK = Path.of("target", "npm-install.lock");

    private NodeScripts() {}

    /** Returns the folder once its packages are installed. */
    public static synchronized Path folder() throws IOException, InterruptedException {
        // Tests run in several JVMs, and an install begins by deleting the last one.
        try (FileChannel lock = FileChannel.open(INSTALL_LOCK, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            long installed =
                    FOLDER.resolve("node_modules/.package-lock.json").toFile().lastModified();
            if (installed < FOLDER.resolve("package-lock.json").toFile().lastModified()) {
                String npm = OS.WINDOWS.isCurrentOs() ? "npm.cmd" : "npm";
                outputOf(command(
                        FOLDER, npm, "ci", "--include=dev", "--ignore-scripts", "--no-audit", "--prefer-offline"));
            }
        }
        return FOLDER;
    }

    /** Runs one of the folder's scripts. Returns what it prints, and fails unless it succeeds. */
    public static String run(String... scriptAndArguments) throws IOException, InterruptedException {
        return runIn(folder(), scriptAndArguments);
    }

    public static String runIn(Path directory, String... arguments) throws IOException, InterruptedException {
        return outputOf(command(directory, "node", arguments));
    }

    static ProcessBuilder command(Path directory, String program, String... arguments) {
        return new ProcessBuilder(
                        Stream.concat(Stream.of(program), Stream.of(arguments)).toList())
                .directory(directory.toFile());
    }

    private static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("nexus-node", ".out");
        Path err = Files.createTempFile("nexus-node", ".err");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            boolean ended = process.waitFor(3, TimeUnit.MINUTES);
            String printed = Files.readString(out);
            Assertions.assertTrue(
                    ended && process.exitValue() == 0,
                    "%s failed:%n%s%s".formatted(command.command(), printed, Files.readString(err)));
            return printed;
        } finally {
            process.destroy();
            Files.delete(out);
            Files.delete(err);
        }
    }
}
