package dev.nexus.actuator.internal;

import dev.nexus.ErrorCode;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.distribution.CountAtBucket;
import io.micrometer.core.instrument.distribution.HistogramSnapshot;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads Nexus's meters, and adds up the timers that differ only in transport or outcome. */
public final class OperationMeters {

    static final String NAME = "nexus.operation";
    private static final String PUBLISH = "nexus.topic.publish";
    private static final String CRON = "nexus.cron";

    /** The names of the timers that are read. */
    public static final Set<String> TIMERS = Set.of(NAME, PUBLISH, CRON);

    private static final Set<String> UNEVENTFUL = Set.of("SUCCESS", "CANCELLED", "UNKNOWN", "ROLLED_BACK");
    private static final Set<String> FAULTS = Stream.of(ErrorCode.values())
            .filter(code -> code.httpStatus() >= 500)
            .map(ErrorCode::name)
            .collect(Collectors.toSet());

    private final MeterRegistry registry;

    public OperationMeters(MeterRegistry registry) {
        this.registry = registry;
    }

    public Map<String, Count> operations() {
        return counts(NAME, "operation");
    }

    /** Leaves out the calls that other modules made. */
    public Map<String, Count> operationsFromOutside() {
        return counts(NAME, "operation", "source", "outside");
    }

    public Map<String, Count> publishes() {
        return counts(PUBLISH, "topic");
    }

    public Map<String, Count> cronRuns() {
        return counts(CRON, "cron");
    }

    private Map<String, Count> counts(String name, String tag, String... only) {
        Map<String, Count> counts = new HashMap<>();
        for (Timer timer : registry.find(name).tags(only).timers()) {
            long calls = outcomeOf(timer).equals("ROLLED_BACK") ? 0 : timer.count();
            Count count = new Count(calls, UNEVENTFUL.contains(outcomeOf(timer)) ? 0 : calls);
            counts.merge(String.valueOf(timer.getId().getTag(tag)), count, Count::plus);
        }
        return counts;
    }

    long counter(String name, String... tags) {
        return (long) registry.find(name).tags(tags).counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    List<OperationStats> stats(List<String> operations) {
        Map<String, List<Timer>> timers = registry.find(NAME).timers().stream()
                .collect(Collectors.groupingBy(
                        timer -> String.valueOf(timer.getId().getTag("operation"))));
        return operations.stream()
                .map(id -> stats(id, timers.getOrDefault(id, List.of())))
                .toList();
    }

    private static OperationStats stats(String operation, List<Timer> timers) {
        Map<String, Long> outcomes = new TreeMap<>();
        SortedMap<Double, Double> buckets = new TreeMap<>();
        double totalMs = 0;

        for (Timer timer : timers) {
            HistogramSnapshot snapshot = timer.takeSnapshot();
            outcomes.merge(outcomeOf(timer), snapshot.count(), Long::sum);
            totalMs += snapshot.total(TimeUnit.MILLISECONDS);

            for (CountAtBucket bucket : snapshot.histogramCounts()) {
                buckets.merge(bucket.bucket(TimeUnit.MILLISECONDS), bucket.count(), Double::sum);
            }
        }
        long calls = sum(outcomes, outcome -> true);
        return new OperationStats(
                operation,
                calls,
                sum(outcomes, outcome -> !UNEVENTFUL.contains(outcome)),
                sum(outcomes, FAULTS::contains),
                outcomes,
                calls == 0 ? null : rounded(totalMs / calls),
                percentile(buckets, 0.5),
                percentile(buckets, 0.95),
                percentile(buckets, 0.99));
    }

    private static String outcomeOf(Timer timer) {
        return String.valueOf(timer.getId().getTag("outcome"));
    }

    private static long sum(Map<String, Long> outcomes, Predicate<String> counted) {
        return outcomes.entrySet().stream()
                .filter(outcome -> counted.test(outcome.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    /** Interpolates within a bucket, as Prometheus's {@code histogram_quantile} does. The counts are cumulative. */
    static @Nullable Double percentile(SortedMap<Double, Double> buckets, double share) {
        double rank = buckets.isEmpty() ? 0 : share * Collections.max(buckets.values());
        double lower = 0;
        double below = 0;
        for (Map.Entry<Double, Double> bucket : buckets.entrySet()) {
            if (rank > 0 && bucket.getValue() >= rank) {
                double width = Double.isInfinite(bucket.getKey()) ? 0 : bucket.getKey() - lower;
                return rounded(lower + width * (rank - below) / (bucket.getValue() - below));
            }
            lower = bucket.getKey();
            below = bucket.getValue();
        }
        return null;
    }

    private static double rounded(double millis) {
        return Math.round(millis * 1000) / 1000.0;
    }

    /** Calls, and how many of them failed. */
    public record Count(long calls, long errors) {

        public static final Count NONE = new Count(0, 0);

        public Count plus(Count other) {
            return new Count(calls + other.calls, errors + other.errors);
        }

        public Count since(Count earlier) {
            return new Count(Math.max(0, calls - earlier.calls), Math.max(0, errors - earlier.errors));
        }
    }

    /** The figures of one operation. */
    public record OperationStats(
            String operation,
            long calls,
            long errors,
            long faults,
            Map<String, Long> outcomes,
            @Nullable Double meanMs,
            @Nullable Double p50Ms,
            @Nullable Double p95Ms,
            @Nullable Double p99Ms) {}
}
