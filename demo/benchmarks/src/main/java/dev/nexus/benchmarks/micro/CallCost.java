package dev.nexus.benchmarks.micro;

import dev.nexus.benchmarks.harness.Benchmark;
import dev.nexus.benchmarks.harness.BenchmarkException;
import dev.nexus.benchmarks.harness.Options;
import dev.nexus.benchmarks.harness.Spread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.util.Statistics;

/** Runs {@link CallParts} under JMH, each part in a JVM of its own. */
public final class CallCost implements Benchmark {

    @Override
    public String name() {
        return "call";
    }

    @Override
    public String description() {
        return "the time and the allocations of a call's parts, by JMH";
    }

    @Override
    public String run(Options options, Consumer<String> progress) throws IOException {
        Path log = Files.createDirectories(Path.of("target", "apps"))
                .resolve("jmh.log")
                .toAbsolutePath();
        progress.accept("JMH writes to " + log);
        Runner jmh = new Runner(new OptionsBuilder()
                .include(CallParts.class.getName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+UseParallelGC")
                .warmupIterations(options.warmUpSeconds().orElse(8))
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(options.rounds())
                .measurementTime(TimeValue.seconds(1))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output(log.toString())
                .build());
        try {
            return jmh.run().stream().map(CallCost::line).collect(Collectors.joining("\n  ", "for each call\n  ", ""));
        } catch (RunnerException e) {
            throw new BenchmarkException("JMH failed; see " + log, e);
        }
    }

    private static String line(RunResult result) {
        Statistics time = result.getPrimaryResult().getStatistics();
        return String.format(
                Locale.ROOT,
                "%-36s %s ns, %,.0f bytes",
                result.getPrimaryResult().getLabel(),
                new Spread(time.getPercentile(50), time.getMin(), time.getMax()).format("%,.0f"),
                Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getScore());
    }
}
