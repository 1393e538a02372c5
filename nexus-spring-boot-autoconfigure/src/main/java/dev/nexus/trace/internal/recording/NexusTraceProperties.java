package dev.nexus.trace.internal.recording;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * The buffer of traces and errors that the dashboard and the Actuator endpoints show.
 *
 * @param capacity Most traces that are kept, and most errors; 0 turns the buffer off.
 * @param slowThreshold Duration from which a call is slow, and its trace is kept whatever the sampling.
 * @param sampledPerSecond Most ordinary traces that are kept each second because they were sampled.
 * @param unsampledPerSecond Further ordinary traces that are kept each second, so that a quiet application shows all.
 */
@ConfigurationProperties("nexus.trace")
record NexusTraceProperties(
        @DefaultValue("2000") int capacity,
        @DefaultValue("500ms") Duration slowThreshold,
        @DefaultValue("200") int sampledPerSecond,
        @DefaultValue("20") int unsampledPerSecond) {

    NexusTraceProperties {
        Assert.isTrue(capacity >= 0 && capacity <= 100_000, "nexus.trace.capacity must be from 0 to 100000");
        Assert.isTrue(slowThreshold.toMillis() > 0, "nexus.trace.slow-threshold must be at least 1ms");
        Assert.isTrue(sampledPerSecond >= 0, "nexus.trace.sampled-per-second must not be negative");
        Assert.isTrue(unsampledPerSecond >= 0, "nexus.trace.unsampled-per-second must not be negative");
    }
}
