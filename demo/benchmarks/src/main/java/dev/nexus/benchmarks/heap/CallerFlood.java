package dev.nexus.benchmarks.heap;

import dev.nexus.benchmarks.apps.GuardedApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Sends a million requests, each from a new address and with a new valid token, to a server with a small heap. */
public final class CallerFlood implements Benchmark {

    private static final int CALLERS = 1_000_000;
    private static final int STAGE = 200_000;
    private static final int PIPELINED = 50;
    private static final double TOLERATED_GROWTH_MB = 5;
    private static final List<String> JVM_FLAGS =
            List.of("-Xmx256m", "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError");
    private static final App APP = new App(
            "Nexus",
            GuardedApp.class,
            true,
            List.of(
                    "management.observations.enable.all=false",
                    "nexus.server.trusted-proxies=127.0.0.1",
                    "nexus.auth.cache.ttl=1h",
                    "nexus.rate-limit.per=ip",
                    "nexus.rate-limit.limit=1",
                    "nexus.rate-limit.period=1h",
                    "nexus.rate-limit.burst=" + CALLERS));

    @Override
    public String name() {
        return "heap";
    }

    @Override
    public String description() {
        return "a million client addresses and a million tokens under -Xmx256m";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        try (RunningApp app = new RunningApp(APP, JVM_FLAGS)) {
            get(http, app.uri("/once"), 204);
            double before = retainedMb(http, app);
            progress.accept(String.format(Locale.ROOT, "%,9d callers: %.1f MB", 0, before));
            long start = System.nanoTime();
            List<Double> retained = new ArrayList<>();
            for (int sent = 0; sent < CALLERS; sent += STAGE) {
                flood(app.uri("/visit"), sent);
                double now = retainedMb(http, app);
                retained.add(now);
                progress.accept(String.format(
                        Locale.ROOT, "%,9d callers: %.1f MB, at %d s", sent + STAGE, now, secondsSince(start)));
            }
            long seconds = secondsSince(start);
            // The caller who used up its allowance before the flood is still refused.
            get(http, app.uri("/once"), 429);
            String resolved = get(http, app.uri("/resolved"), 200);
            if (Long.parseLong(resolved) != CALLERS) {
                throw new BenchmarkException("The server resolved " + resolved + " tokens instead of " + CALLERS);
            }
            return summary(before, retained.get(0), retained.get(retained.size() - 1), seconds);
        }
    }

    private static long secondsSince(long start) {
        return Duration.ofNanos(System.nanoTime() - start).toSeconds();
    }

    private static String summary(double before, double first, double last, long seconds) {
        return String.format(
                Locale.ROOT,
                "%.1f MB at the start, %.1f MB after %,d callers and %.1f MB after %,d, in %d s; target of at most %.0f MB"
                        + " between the last two %s",
                before,
                first,
                STAGE,
                last,
                CALLERS,
                seconds,
                TOLERATED_GROWTH_MB,
                last - first <= TOLERATED_GROWTH_MB ? "met" : "MISSED");
    }

    private static void flood(URI target, int first) throws IOException {
        try (Visitors one = new Visitors(target);
                Visitors other = new Visitors(target)) {
            for (int next = first; next < first + STAGE; next += 2 * PIPELINED) {
                one.send(next, PIPELINED);
                other.send(next + PIPELINED, PIPELINED);
                one.expectSuccesses(PIPELINED);
                other.expectSuccesses(PIPELINED);
            }
        }
    }

    private static double retainedMb(HttpClient http, RunningApp app) throws IOException, InterruptedException {
        return Long.parseLong(get(http, app.uri("/heap"), 200)) / (1024.0 * 1024);
    }

    private static String get(HttpClient http, URI uri, int status) throws IOException, InterruptedException {
        HttpResponse<String> response = http.send(
                HttpRequest.newBuilder(uri).timeout(Duration.ofSeconds(30)).build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() != status) {
            throw new BenchmarkException(
                    uri.getPath() + " answered " + response.statusCode() + " instead of " + status);
        }
        return response.body();
    }
}
