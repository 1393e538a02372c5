package dev.nexus.core.pipeline;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * How handlers are run.
 *
 * @param maxThreads Most worker threads for handlers that may block.
 * @param queueCapacity Most calls that wait for a worker before further ones are refused. With virtual threads nothing
 *     waits, and both numbers together bound the calls in flight.
 * @param maxCollectedItems Most items of a Flux that are gathered into one REST or GraphQL response.
 */
@ConfigurationProperties("nexus.execution")
record ExecutionProperties(
        @DefaultValue("200") int maxThreads,
        @DefaultValue("2000") int queueCapacity,
        @DefaultValue("100000") int maxCollectedItems) {

    ExecutionProperties {
        Assert.isTrue(maxThreads > 0, "nexus.execution.max-threads must be at least 1");
        Assert.isTrue(queueCapacity >= 0, "nexus.execution.queue-capacity must not be negative");
        Assert.isTrue(maxCollectedItems > 0, "nexus.execution.max-collected-items must be at least 1");
    }
}
