package dev.nexus.sdk.maven;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.jspecify.annotations.Nullable;

/** Runs the command that ships with the application's own Nexus, and passes its lines to Maven's log. */
record ForkedCommand(Jvm jvm, Log log) {

    private static final String MAIN_CLASS = "dev.nexus.client.internal.dump.SdkCommand";

    /** May stand inside a line, after output of the application that had no line break. */
    private static final Pattern MARKED = Pattern.compile("nexus-sdk:(outcome|result|error|warn|info):");

    /** Returns null if the module has no main class. */
    @Nullable
    Facts run(String command, int timeoutSeconds) throws MojoExecutionException, MojoFailureException {
        try {
            Path arguments = jvm.writeArguments();
            Path output = Files.createTempFile("nexus-sdk", ".log");
            try {
                Process process = jvm.process(arguments, List.of(MAIN_CLASS, command))
                        .redirectOutput(output.toFile())
                        .start();
                return await(process, output, timeoutSeconds);
            } finally {
                Files.deleteIfExists(arguments);
                Files.deleteIfExists(output);
            }
        } catch (IOException ex) {
            throw new MojoExecutionException("Cannot run " + jvm.java() + ": " + ex.getMessage(), ex);
        } catch (InterruptedException ex) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("Interrupted while reading the application.", ex);
        }
    }

    private @Nullable Facts await(Process process, Path output, int timeoutSeconds)
            throws IOException, InterruptedException, MojoFailureException {
        boolean inTime;
        try {
            process.getOutputStream().close();
            inTime = process.waitFor(timeoutSeconds, TimeUnit.SECONDS);
        } finally {
            process.destroyForcibly().waitFor();
        }
        StringJoiner errors = new StringJoiner(System.lineSeparator());
        List<String> results = new ArrayList<>();
        // The exit code would not do, as the application's main method may call System.exit(0) itself.
        return switch (relay(output, results, errors)) {
            case "done" -> new Facts(results);
            case "no-application" -> null;
            case "failed" -> throw new MojoFailureException(errors.toString());
            default ->
                throw new MojoFailureException(
                        inTime
                                ? "The forked JVM ended with code " + process.exitValue()
                                        + " before the application was read. Its"
                                        + " output is above. Check that the main method reaches SpringApplication.run."
                                : "Reading the application took more than " + timeoutSeconds
                                        + " s. Check that its main method"
                                        + " waits for nothing before SpringApplication.run, or raise sdk.timeout.");
        };
    }

    /** Returns the outcome that the command reported, or "" if it did not get that far. */
    private String relay(Path output, List<String> results, StringJoiner errors) throws IOException {
        String outcome = "";
        try (BufferedReader lines =
                new BufferedReader(new InputStreamReader(Files.newInputStream(output), StandardCharsets.UTF_8))) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher marked = MARKED.matcher(line);
                if (!marked.find()) {
                    log.info(line);
                    continue;
                }
                String text = line.substring(marked.end());
                switch (marked.group(1)) {
                    case "outcome" -> outcome = text;
                    case "result" -> results.add(text);
                    case "error" -> errors.add(text);
                    case "warn" -> log.warn(text);
                    default -> log.info(text);
                }
            }
        }
        return outcome;
    }
}
