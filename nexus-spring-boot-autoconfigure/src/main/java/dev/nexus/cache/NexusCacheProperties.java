package dev.nexus.cache;

import java.time.Duration;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * The cache behind Spring's cache annotations.
 *
 * @param enabled Whether to turn caching on and provide a CacheManager, unless the application has its own.
 * @param ttl How long an entry is kept after it was written.
 * @param maxSize Most entries that each cache keeps in this process; the least used make room.
 */
@ConfigurationProperties("nexus.cache")
record NexusCacheProperties(
        @DefaultValue("false") boolean enabled,
        @DefaultValue("10m") Duration ttl,
        @DefaultValue("10000") int maxSize) {

    NexusCacheProperties {
        Assert.isTrue(ttl.toMillis() >= 1, "nexus.cache.ttl must be at least 1ms");
        Assert.isTrue(maxSize > 0, "nexus.cache.max-size must be at least 1");
    }
}
