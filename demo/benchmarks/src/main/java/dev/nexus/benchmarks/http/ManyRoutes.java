package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.GeneratedApp;
import dev.nexus.benchmarks.harness.Options;
import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls the last route of an application with 1,000, and the same route of one with 10. */
final class ManyRoutes implements Benchmark {

    private static final int LAST = 999;

    @Override
    public String name() {
        return "routes";
    }

    @Override
    public String description() {
        return "the last of 1,000 routes, against the last of 10";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        Request request = Request.get("/kind" + LAST + "/42");
        return new Comparison(
                        name(), description(), withRoutes(1000), withRoutes(10), request, Scenarios.REST_WARM_UP, 0.95)
                .run(options, progress);
    }

    private static App withRoutes(int count) throws IOException {
        String routes = IntStream.rangeClosed(LAST - count + 1, LAST)
                .mapToObj(number -> GeneratedApp.fill("route", Map.of("n", number)))
                .collect(Collectors.joining());
        GeneratedApp app = new GeneratedApp(count + " routes");
        app.add("generated/Routes.java", GeneratedApp.fill("routes", Map.of("routes", routes)));
        return app.compile(true);
    }
}
