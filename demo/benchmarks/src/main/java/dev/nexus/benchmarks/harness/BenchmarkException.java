package dev.nexus.benchmarks.harness;

/** A reason why there is no result, worded for whoever ran the benchmark. */
public final class BenchmarkException extends RuntimeException {

    public BenchmarkException(String message) {
        super(message);
    }

    public BenchmarkException(String message, Throwable cause) {
        super(message, cause);
    }
}
