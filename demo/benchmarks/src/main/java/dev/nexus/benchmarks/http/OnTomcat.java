package dev.nexus.benchmarks.http;

import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.Stack;
import java.io.IOException;
import java.util.function.Consumer;

/** A comparison with both sides on Spring MVC. */
record OnTomcat(Comparison comparison) implements Benchmark {

    @Override
    public String name() {
        return "mvc-" + comparison.name();
    }

    @Override
    public String description() {
        return comparison.description() + ", on Tomcat";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException, InterruptedException {
        return comparison
                .between(Stack.MVC.host(comparison.subject()), Stack.MVC.host(comparison.baseline()))
                .run(options, progress);
    }
}
