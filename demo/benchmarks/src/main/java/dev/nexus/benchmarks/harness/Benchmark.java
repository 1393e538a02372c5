package dev.nexus.benchmarks.harness;

import java.io.IOException;
import java.util.function.Consumer;

/** One measurement that can be chosen by name. */
public interface Benchmark {

    String name();

    String description();

    /**
     * Measures, ends whatever it started, and returns the result as text for the closing summary.
     *
     * @throws BenchmarkException if the figures would be meaningless
     */
    String run(Options options, Consumer<String> progress) throws IOException, InterruptedException;
}
