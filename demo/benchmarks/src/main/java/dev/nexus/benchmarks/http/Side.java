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

    static void warm(Side ours, Side theirs, WarmUp warmUp, Consumer<String> progress)
            throws IOException, InterruptedException {
        ours.flat = warmUp.run(List.of(ours.reporting(progress), theirs.reporting(progress)), ours.connections);
        theirs.flat = ours.flat;
    }

    private WarmUp.Load reporting(Consumer<String> progress) {
        return (open, seconds) -> {
            double rate = load.run(open, seconds).rate();
            progress.accept(String.format(Locale.ROOT, "warming %s: %,.0f/s, connections: %d", name, rate, open));
            return rate;
        };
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
                flat ? "" : "; one side was not flat when the warm-up ended");
    }
}
