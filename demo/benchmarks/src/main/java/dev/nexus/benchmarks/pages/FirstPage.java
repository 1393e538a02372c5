package dev.nexus.benchmarks.pages;

import dev.nexus.benchmarks.apps.StoreApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares the heap that a server allocates for the first page of a small table and of a large one. */
public final class FirstPage implements Benchmark {

    private static final int SMALL = 10_000;
    private static final int LARGE = 100_000;
    private static final int PAGE_SIZE = 20;
    private static final int WARM_UP_REQUESTS = 1500;
    private static final int REQUESTS = 200;
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final double TOLERATED_RATIO = 1.1;

    @Override
    public String name() {
        return "first-page";
    }

    @Override
    public String description() {
        return "heap and queries for the first page of 100,000 rows and of 10,000";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (ItemTable table = new ItemTable();
                RunningApp app = serve(table)) {
            URI page = app.uri("/items");
            measure(table, page, SMALL, WARM_UP_REQUESTS);
            List<Round> rounds = new ArrayList<>();
            for (int number = 1; number <= options.rounds(); number++) {
                Round round = round(table, page, REQUESTS, number % 2 == 0);
                progress.accept("round " + number + ": " + round.describe());
                rounds.add(round);
            }
            return summary(rounds, round(table, app.uri("/cut-in-memory"), 1, false));
        }
    }

    static RunningApp serve(ItemTable table) throws IOException {
        return new RunningApp(new App("Nexus", StoreApp.class, true, List.of("database=" + table.url())));
    }

    private static Round round(ItemTable table, URI page, int requests, boolean largeFirst) throws IOException {
        Cost first = measure(table, page, largeFirst ? LARGE : SMALL, requests);
        Cost second = measure(table, page, largeFirst ? SMALL : LARGE, requests);
        return largeFirst ? new Round(second, first) : new Round(first, second);
    }

    private static Cost measure(ItemTable table, URI page, int rows, int requests) throws IOException {
        table.fill(rows);
        URI counter = page.resolve("/allocated");
        long before = get(counter).asLong();
        for (int i = 0; i < requests; i++) {
            JsonNode answer = get(page);
            if (answer.path("items").size() != PAGE_SIZE || answer.path("total").asInt() != rows) {
                throw new BenchmarkException(page.getPath() + " did not answer with a full page of " + rows + " rows");
            }
        }
        return new Cost((get(counter).asLong() - before) / 1024.0 / requests, (double) table.queries() / requests);
    }

    static JsonNode get(URI uri) throws IOException {
        URLConnection connection = uri.toURL().openConnection();
        connection.setReadTimeout(TIMEOUT_MILLIS);
        connection.setRequestProperty("Accept", "application/json");
        try (InputStream body = connection.getInputStream()) {
            return JsonMapper.shared().readTree(body.readAllBytes());
        }
    }

    private static String summary(List<Round> rounds, Round control) {
        Spread ratio = Spread.of(rounds.stream().mapToDouble(Round::ratio));
        boolean twoQueries = rounds.stream()
                .allMatch(round -> round.small().queries() == 2 && round.large().queries() == 2);
        return String.format(
                Locale.ROOT,
                "%.0f KB for a page of %,d rows and %.0f KB of %,d, ratio %s; target of at most %.1f with two queries %s%n"
                        + "  control, which reads every row: %s",
                Spread.of(rounds.stream().mapToDouble(round -> round.small().kilobytes()))
                        .median(),
                SMALL,
                Spread.of(rounds.stream().mapToDouble(round -> round.large().kilobytes()))
                        .median(),
                LARGE,
                ratio.format("%.2f"),
                TOLERATED_RATIO,
                ratio.median() <= TOLERATED_RATIO && twoQueries ? "met" : "MISSED",
                control.describe());
    }

    /** What one request takes, on average. */
    private record Cost(double kilobytes, double queries) {}

    private record Round(Cost small, Cost large) {

        double ratio() {
            return large.kilobytes() / small.kilobytes();
        }

        String describe() {
            return String.format(
                    Locale.ROOT,
                    "%,.0f KB and %,.0f KB, ratio %.2f, with %.2f and %.2f queries",
                    small.kilobytes(),
                    large.kilobytes(),
                    ratio(),
                    small.queries(),
                    large.queries());
        }
    }
}
