package dev.nexus.ratelimit.internal;

import io.github.bucket4j.BucketConfiguration;
import java.time.Duration;
import reactor.core.publisher.Mono;

/** Keeps the token buckets. It is called on the event loop and must not block. */
public interface BucketStore {

    /**
     * Takes one token from a caller's bucket, which starts full. Gives zero if there was one, and otherwise the time
     * until there is.
     *
     * @param limit the limit's name
     * @param shape part of what identifies the bucket, so a call that races with an override leaves nothing wrong
     *     behind
     */
    Mono<Duration> take(String limit, BucketConfiguration shape, String caller);

    /** Drops every bucket of a limit. */
    void forget(String limit);
}
