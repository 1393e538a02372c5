package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** One of the two applications in a comparison, and what has been measured of it. */
final class Side {

    private final String name;
    private final LoadGenerator load;
    private final int connections;
    private final List<Wrk.Run> rounds = new ArrayList<>();
    private boolean flat;

    Side(String name, LoadGenerator load, int connections) {
        this.name = name;
        this.load = load;
        this.connections = connections;
    }

    void warm(WarmUp warmUp, Consumer<String> progress) throws IOException, InterruptedException {
        progress.accept("warming " + name);
        flat = warmUp.run(
                (open, seconds) -> {
                    double rate = load.run(open, seconds).rate();
                    progress.accept(String.format(Locale.ROOT, "  %,.0f/s, connections: %d", rate, open));
                    return rate;
                },
                connections);
    }

    void measure(int seconds) throws IOException, InterruptedException {
        rounds.add(load.run(connections, seconds));
    }

    double rate(int round) {
        return rounds.get(round).rate();
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%-16s %s requests/s, p99 %.1f ms%s",
                name,
                Spread.of(rounds.stream().mapToDouble(Wrk.Run::rate)).format("%,.0f"),
                Spread.of(rounds.stream().mapToDouble(run -> run.p99Micros() / 1000.0))
                        .median(),
                flat ? "" : "; not flat when its warm-up ended");
    }
}
