package dev.nexus.actuator.internal;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import java.time.Duration;
import java.util.stream.DoubleStream;

/**
 * Gives the operations' timers fixed buckets, unless the application has chosen its own. Unlike percentiles that a
 * timer computes, buckets cost one increment, and add up across transports, outcomes and replicas.
 */
public final class LatencyBuckets implements MeterFilter {

    private static final DistributionStatisticConfig DEFAULTS = DistributionStatisticConfig.builder()
            .serviceLevelObjectives(DoubleStream.of(1e5, 1e6, 1e7, 1e8, 1e9, 1e10)
                    .flatMap(decade -> DoubleStream.of(1, 1.5, 2, 3, 5, 7).map(step -> step * decade))
                    .toArray())
            .expiry(Duration.ofMinutes(10))
            .bufferLength(2)
            .build();

    @Override
    public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
        return id.getName().equals(OperationMeters.NAME) ? config.merge(DEFAULTS) : config;
    }
}
