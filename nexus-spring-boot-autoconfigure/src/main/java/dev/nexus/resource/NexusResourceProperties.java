package dev.nexus.resource;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * The databases, caches and queues behind the application.
 *
 * @param healthTimeout Longest wait for a resource's health indicator, after which the resource counts as down.
 * @param healthTtl How long an indicator's answer is reused.
 */
@ConfigurationProperties("nexus.resources")
record NexusResourceProperties(
        @DefaultValue("3s") Duration healthTimeout,
        @DefaultValue("2s") Duration healthTtl) {

    NexusResourceProperties {
        Assert.isTrue(healthTimeout.toMillis() >= 1, "nexus.resources.health-timeout must be at least 1ms");
        Assert.isTrue(!healthTtl.isNegative(), "nexus.resources.health-ttl must not be negative");
    }
}
