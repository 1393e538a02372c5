package dev.nexus.auth;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * How callers are identified.
 *
 * @param extractors Where to look for a token, in order: bearer, cookie:NAME or apikey:HEADER.
 * @param required Whether every operation is closed to anonymous callers, except the login route and those marked as
 *     anonymous.
 * @param serviceRoles Roles of the identity with which a cron, a worker or a subscriber calls another module.
 * @param cache The cache of resolved identities.
 */
@ConfigurationProperties("nexus.auth")
record NexusAuthProperties(
        @DefaultValue("bearer") List<String> extractors,
        @DefaultValue("false") boolean required,
        @DefaultValue List<String> serviceRoles,
        @DefaultValue Cache cache) {

    /**
     * The cache of resolved identities.
     *
     * @param ttl How long a token's identity is kept, at most until it expires; 0 turns the cache off.
     * @param maxSize Most identities that are kept; the least used make room.
     */
    record Cache(
            @DefaultValue("0s") Duration ttl,
            @DefaultValue("10000") int maxSize) {

        Cache {
            Assert.isTrue(!ttl.isNegative(), "nexus.auth.cache.ttl must not be negative");
            Assert.isTrue(maxSize > 0, "nexus.auth.cache.max-size must be at least 1");
        }
    }
}
