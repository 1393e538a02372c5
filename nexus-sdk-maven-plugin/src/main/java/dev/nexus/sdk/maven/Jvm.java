package dev.nexus.sdk.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How to start a JVM with the application's classpath. */
record Jvm(String java, File directory, List<String> arguments) {

    /** These JVMs live for seconds or are restarted often, so the optimising compiler only costs time. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    /**
     * Puts the arguments in a file, since a classpath can be longer than a command line may be. The caller deletes it.
     */
    Path writeArguments() throws IOException {
        return Files.write(
                Files.createTempFile("nexus-sdk", ".args"),
                arguments.stream().map(Jvm::quoted).toList(),
                Charset.forName(System.getProperty("native.encoding")));
    }

    ProcessBuilder process(Path argumentFile, List<String> rest) {
        List<String> command = new ArrayList<>(List.of(java, QUICK_START, "@" + argumentFile));
        command.addAll(rest);
        ProcessBuilder process =
                new ProcessBuilder(command).directory(directory).redirectErrorStream(true);
        process.environment().remove("NEXUS_PRINT_MANIFEST");
        return process;
    }

    private static String quoted(String argument) {
        return '"' + argument.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
