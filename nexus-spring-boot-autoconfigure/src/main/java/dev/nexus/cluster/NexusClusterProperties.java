package dev.nexus.cluster;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * What replicas share. The connection is set under {@code spring.data.redis}.
 *
 * @param store Where rate limits, socket events, cron ticks, invalidations and the cache are shared: nowhere with
 *     memory, or in redis.
 * @param timeout Longest that a request waits for Redis. After that, requests do without it until it answers again.
 */
@ConfigurationProperties("nexus.cluster")
record NexusClusterProperties(
        @DefaultValue("memory") Store store,
        @DefaultValue("250ms") Duration timeout) {

    NexusClusterProperties {
        Assert.isTrue(timeout.toMillis() >= 1, "nexus.cluster.timeout must be at least 1ms");
    }

    enum Store {
        MEMORY,
        REDIS
    }
}
