package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import java.io.IOException;
import java.util.function.Consumer;

/** One application on this build of Nexus and on another, with the same libraries. */
record OtherBuild(App app, Request request) implements Benchmark {

    @Override
    public String name() {
        return "builds";
    }

    @Override
    public String description() {
        return "the GET on WebFlux, against the build that --against names";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        if (options.otherBuild().isEmpty()) {
            return "not run, since --against names no jar";
        }
        App other = app.withNexus(options.otherBuild().get());
        return new Comparison(name(), description(), app, other, request, Scenarios.REST_WARM_UP, 0)
                .run(options, progress);
    }
}
