package dev.nexus.ratelimit;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/**
 * The app-wide rate limit, and the table that holds the buckets of all limits.
 *
 * @param limit Calls in each period, to all operations together; unset, there is no app-wide limit.
 * @param period Time over which the app-wide allowance comes back.
 * @param burst Most calls that can be made at once; 0 means the limit.
 * @param per Who shares an app-wide allowance.
 * @param maxBuckets Most buckets that callers have to themselves, over all limits; further callers share buckets.
 */
@ConfigurationProperties("nexus.rate-limit")
record NexusRateLimitProperties(
        @Nullable Integer limit,

        @DefaultValue("1m") @DurationUnit(ChronoUnit.SECONDS)
        Duration period,

        @DefaultValue("0") int burst,
        @DefaultValue("caller") RateLimit.Per per,
        @DefaultValue("100000") int maxBuckets) {}
