package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.BenchmarkException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import tools.jackson.databind.json.JsonMapper;

/** Puts load on one address, with one {@code wrk} thread. */
final class Wrk implements LoadGenerator {

    /** How far the mean size of a response may move from one run to the next. */
    private static final double SIZE_TOLERANCE = 0.01;

    private final URI uri;
    private final Request request;

    private @Nullable Run first;

    Wrk(URI uri, Request request) {
        this.uri = uri;
        this.request = request;
    }

    @Override
    public Run run(int connections, int seconds) throws IOException, InterruptedException {
        Run run = execute(connections, seconds);
        if (run.requests() == 0 || run.badStatuses() > 0 || run.socketErrors() > 0) {
            throw new BenchmarkException("%s gave %d responses, %d error statuses and %d socket errors"
                    .formatted(uri, run.requests(), run.badStatuses(), run.socketErrors()));
        }
        if (first == null) {
            first = run;
        }
        // GraphQL errors and redirects pass wrk's status check, and reading each body in Lua would slow it down.
        if (Math.abs(run.responseSize() / first.responseSize() - 1) > SIZE_TOLERANCE) {
            throw new BenchmarkException("%s changed its answer under load, from %.0f to %.0f bytes"
                    .formatted(uri, first.responseSize(), run.responseSize()));
        }
        return run;
    }

    private Run execute(int connections, int seconds) throws IOException, InterruptedException {
        Path script = Files.createTempFile("nexus-wrk", ".lua");
        try (InputStream source = new ClassPathResource("request.lua").getInputStream()) {
            Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
            Process process = start(script, connections, seconds);
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            int summary = output.lastIndexOf('{');
            if (process.waitFor() != 0 || summary < 0) {
                throw new BenchmarkException("wrk failed: " + output.strip());
            }
            return JsonMapper.shared().readValue(output.substring(summary), Run.class);
        } finally {
            Files.delete(script);
        }
    }

    private Process start(Path script, int connections, int seconds) {
        List<String> command =
                new ArrayList<>(List.of("wrk", "-t1", "-c" + connections, "-d" + seconds, "--timeout", "10"));
        if (request.token() != null) {
            command.addAll(List.of("-H", "Authorization: Bearer " + request.token()));
        }
        command.addAll(List.of("-s", script.toString(), uri.toString(), "--", request.method()));
        if (request.body() != null) {
            command.add(request.body());
        }
        try {
            return new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new BenchmarkException(
                    "Cannot run wrk. Install it, as with 'apt-get install wrk' or 'brew install wrk'.", e);
        }
    }

    /** What {@code request.lua} prints. */
    record Run(long requests, long micros, long bytes, long p99Micros, long badStatuses, long socketErrors) {

        double rate() {
            return requests * 1e6 / micros;
        }

        double responseSize() {
            return (double) bytes / requests;
        }
    }
}
