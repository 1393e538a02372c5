package dev.nexus.benchmarks.endurance;

import dev.nexus.benchmarks.apps.SlowApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Calls;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.netty.http.client.HttpClient;
import reactor.netty.resources.ConnectionProvider;

/** Offers a blocking handler twice the calls that it can serve, at a rate that does not slow down when it does. */
public final class Overload implements Benchmark {

    private static final int CALLS_PER_TICK = 20;
    private static final Duration TICK = Duration.ofMillis(10);
    private static final int TICKS_PER_ROUND = 1_000;
    private static final int MOST_CONNECTIONS = 8_000;

    @Override
    public String name() {
        return "overload";
    }

    @Override
    public String description() {
        return "2,000 calls a second to a handler that can serve 1,000";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        ConnectionProvider connections = ConnectionProvider.builder("overload")
                .maxConnections(MOST_CONNECTIONS)
                .pendingAcquireMaxCount(-1)
                .build();
        try (RunningApp app = new RunningApp(
                new App("Nexus", SlowApp.class, true, List.of("logging.level.dev.nexus=error")),
                List.of("-Xmx256m", "-XX:+UseG1GC", "-XX:+ExitOnOutOfMemoryError"))) {
            URI uri = app.uri("/pets/42");
            HttpClient client = HttpClient.create(connections).responseTimeout(Duration.ofMinutes(1));
            // A quarter of the rate, which both JVMs can keep up with before they have compiled anything.
            offer(client, uri, 2 * TICKS_PER_ROUND, CALLS_PER_TICK / 4);
            List<Answer> answers = offer(client, uri, options.rounds() * TICKS_PER_ROUND, CALLS_PER_TICK);
            List<String> rounds = answers.stream()
                    .collect(Collectors.groupingBy(
                            answer -> answer.tick() / TICKS_PER_ROUND, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .map(round -> summary(round, true, "served") + "; " + summary(round, false, "refused"))
                    .toList();
            rounds.forEach(progress);
            Calls.send("GET", uri);
            return String.format(
                    Locale.ROOT,
                    "in the last 10 s, %s; heap afterwards %.1f MB",
                    rounds.get(rounds.size() - 1),
                    app.liveHeap() / 1e6);
        } finally {
            connections.dispose();
        }
    }

    private static List<Answer> offer(HttpClient client, URI uri, int ticks, int callsPerTick) {
        return Objects.requireNonNull(Flux.interval(TICK)
                .take(ticks)
                .flatMap(tick -> Flux.range(0, callsPerTick).flatMap(call -> call(client, uri, tick)), ticks)
                .collectList()
                .block());
    }

    private static Mono<Answer> call(HttpClient client, URI uri, long tick) {
        long sent = System.nanoTime();
        return client.get()
                .uri(uri)
                .responseSingle((response, body) -> body.asString().map(text -> {
                    int status = response.status().code();
                    if (status != 200 && !(status == 503 && text.contains("\"code\":\"UNAVAILABLE\""))) {
                        throw new BenchmarkException("The server answered " + status + ": " + text);
                    }
                    return new Answer(tick, status == 200, (System.nanoTime() - sent) / 1e6);
                }));
    }

    private static String summary(List<Answer> answers, boolean served, String word) {
        double[] millis = answers.stream()
                .filter(answer -> answer.served() == served)
                .mapToDouble(Answer::millis)
                .toArray();
        return millis.length == 0
                ? "none " + word
                : String.format(
                        Locale.ROOT,
                        "%,d %s in %s ms",
                        millis.length,
                        word,
                        Spread.of(Arrays.stream(millis)).format("%,.0f"));
    }

    private record Answer(long tick, boolean served, double millis) {}
}
