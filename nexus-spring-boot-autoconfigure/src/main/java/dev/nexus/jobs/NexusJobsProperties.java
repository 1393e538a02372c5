package dev.nexus.jobs;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;

/**
 * Background jobs.
 *
 * @param minBackoff Wait before a failed worker first restarts. It doubles with each failure that follows.
 * @param maxBackoff Longest wait before a failed worker restarts. One that ran for this long starts from the shortest
 *     again.
 */
@ConfigurationProperties("nexus.jobs")
record NexusJobsProperties(
        @DefaultValue("1s") Duration minBackoff,
        @DefaultValue("1m") Duration maxBackoff) {

    NexusJobsProperties {
        Assert.isTrue(minBackoff.toMillis() >= 1, "nexus.jobs.min-backoff must be at least 1ms");
        Assert.isTrue(
                maxBackoff.compareTo(minBackoff) >= 0,
                "nexus.jobs.max-backoff must not be less than nexus.jobs.min-backoff");
    }

    /** Returns the wait after a worker has failed, given how long it ran and the wait before that, if any. */
    Duration after(Duration ran, Duration previous) {
        if (previous.isZero() || ran.compareTo(maxBackoff) >= 0) {
            return minBackoff;
        }
        return Collections.min(List.of(previous.multipliedBy(2), maxBackoff));
    }
}
