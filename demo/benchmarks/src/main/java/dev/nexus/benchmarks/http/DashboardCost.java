package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.apps.DashboardApp;
import dev.nexus.benchmarks.apps.NexusApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.RunningApp;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Compares an open dashboard with none, and then watches the heap behind it over a million more calls. */
public final class DashboardCost implements Benchmark {

    private static final int CALLS = 1_000_000;
    private static final double TOLERATED_GROWTH_MB = 5;

    /** GraphQL fails with status 200, which is all that the load generator accepts. */
    private static final Request FAILING = Request.graphQl("{ lostPet { id } }", Map.of());

    private static final Comparison THROUGHPUT = new Comparison(
            "dashboard",
            "a GET with the dashboard open and with it off, and the heap after a million calls",
            new App("Dashboard open", DashboardApp.class, true, List.of("nexus.dashboard.enabled=true")),
            new App("Dashboard off", NexusApp.class, true, List.of()),
            Request.get("/pets/42"),
            Scenarios.REST_WARM_UP,
            0.9);

    @Override
    public String name() {
        return THROUGHPUT.name();
    }

    @Override
    public String description() {
        return THROUGHPUT.description();
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        try (RunningApp open = new RunningApp(THROUGHPUT.subject());
                RunningApp off = new RunningApp(THROUGHPUT.baseline());
                OpenDashboard viewer = new OpenDashboard(open.uri("/__nexus/"))) {
            String throughput = THROUGHPUT.compare(open, off, options, progress);
            progress.accept(throughput);
            String heap = watchHeap(open, viewer, options.connections(), progress);
            return String.format(Locale.ROOT, "%s%n  %s; the viewer got %,d frames", throughput, heap, viewer.frames());
        }
    }

    private static String watchHeap(RunningApp app, OpenDashboard viewer, int connections, Consumer<String> progress)
            throws IOException, InterruptedException {
        Wrk successes = new Wrk(app.uri(THROUGHPUT.request().path()), THROUGHPUT.request());
        Wrk failures = new Wrk(app.uri(FAILING.path()), FAILING);
        URI heap = app.uri("/heap");
        // Fills the errors' share of the buffer, and loads GraphQL's classes.
        failures.run(connections, 5);
        double before = megabytes(viewer.get(heap));
        double after = before;
        long calls = 0;
        long failed = 0;
        while (calls < CALLS) {
            long more = failures.run(connections, 2).requests();
            failed += more;
            calls += more + successes.run(connections, 8).requests();
            after = megabytes(viewer.get(heap));
            progress.accept(String.format(Locale.ROOT, "%,9d calls: %.1f MB", calls, after));
        }
        return String.format(
                Locale.ROOT,
                "heap %.1f MB before and %.1f MB after %,d calls, of which %,d failed; target of at most %.0f MB more %s",
                before,
                after,
                calls,
                failed,
                TOLERATED_GROWTH_MB,
                after - before <= TOLERATED_GROWTH_MB ? "met" : "missed");
    }

    private static double megabytes(String bytes) {
        return Long.parseLong(bytes) / (1024.0 * 1024);
    }
}
