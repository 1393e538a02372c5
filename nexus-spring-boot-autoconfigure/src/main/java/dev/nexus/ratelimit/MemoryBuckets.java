package dev.nexus.ratelimit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.BucketListener;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.MathType;
import io.github.bucket4j.TimeMeter;
import io.github.bucket4j.local.LockFreeBucket;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import reactor.core.publisher.Mono;

/**
 * Keeps buckets in this process. A bucket goes soon after it is full again, when dropping it changes nothing, and never
 * to make room: that would let a flood of new callers refill it. While there is no room, new callers share a fixed
 * number of buckets for each limit.
 */
final class MemoryBuckets implements BucketStore {

    static final int SHARED_BUCKETS = 256;

    /** A bucket stays this much longer than it takes to fill, so that a busy one is seldom written to the cache. */
    private static final long GRACE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private static final Log logger = LogFactory.getLog(MemoryBuckets.class);

    private final int maxBuckets;
    private final TimeMeter clock;
    private final Cache<Key, Use> buckets;
    private final AtomicBoolean warned = new AtomicBoolean();

    MemoryBuckets(int maxBuckets, TimeMeter clock) {
        this.maxBuckets = maxBuckets;
        this.clock = clock;
        this.buckets = Caffeine.newBuilder()
                .ticker(clock::currentTimeNanos)
                .expireAfter(Expiry.writing(
                        (Key key, Use use) -> Duration.ofNanos(Math.max(0, use.nanosLeft(clock.currentTimeNanos())))))
                .scheduler(Scheduler.systemScheduler())
                // Its upkeep costs less than waking another thread for it.
                .executor(Runnable::run)
                .build();
    }

    @Override
    public Mono<Duration> take(String limit, BucketConfiguration shape, String caller) {
        return Mono.fromSupplier(() -> {
            ConsumptionProbe outcome = take(new Key(limit, shape, caller));
            return outcome.isConsumed()
                    ? Duration.ZERO
                    : Duration.ofNanos(Math.max(1, outcome.getNanosToWaitForRefill()));
        });
    }

    /** Writes to the table only if the bucket would otherwise expire before it has earned the token back. */
    private ConsumptionProbe take(Key own) {
        Use known = buckets.policy().getIfPresentQuietly(own);
        if (known == null) {
            return takeAndKeep(own);
        }
        ConsumptionProbe outcome = known.bucket().tryConsumeAndReturnRemaining(1);
        long now = clock.currentTimeNanos();
        if (outcome.getNanosToWaitForReset() <= known.nanosLeft(now)) {
            return outcome;
        }
        Use kept = buckets.asMap()
                .merge(
                        own,
                        new Use(known.bucket(), outcome, now),
                        (last, next) -> last.bucket().equals(next.bucket()) && last.nanosLeft(now) < next.nanosLeft(now)
                                ? next
                                : last);
        // If the bucket has expired meanwhile and has a successor, it is that one which counts.
        return kept.bucket().equals(known.bucket()) ? outcome : take(own);
    }

    /** The token is taken inside the table's update, so a bucket cannot expire between being found and being used. */
    private ConsumptionProbe takeAndKeep(Key own) {
        Use use = buckets.asMap().compute(own, (key, last) -> {
            if (last != null) {
                return use(last.bucket());
            }
            return buckets.estimatedSize() < maxBuckets ? use(ownBucket(key)) : null;
        });
        if (use == null) {
            warnOnce();
            use = buckets.asMap()
                    .compute(own.shared(), (key, last) -> use(last != null ? last.bucket() : fullBucket(key)));
        }
        return Objects.requireNonNull(use).outcome();
    }

    /** The caller may have drawn on a shared bucket until now, so it starts with no more than that has left. */
    private Bucket ownBucket(Key key) {
        Bucket bucket = fullBucket(key);
        Use shared = buckets.policy().getIfPresentQuietly(key.shared());
        long spent = shared == null
                ? 0
                : bucket.getAvailableTokens() - shared.bucket().getAvailableTokens();
        if (spent > 0) {
            bucket.tryConsumeAsMuchAsPossible(spent);
        }
        return bucket;
    }

    /** Bucket4j's builder would give each bucket a copy of the configuration. */
    private Bucket fullBucket(Key key) {
        return new LockFreeBucket(key.shape(), MathType.INTEGER_64_BITS, clock, BucketListener.NOPE);
    }

    private Use use(Bucket bucket) {
        return new Use(bucket, bucket.tryConsumeAndReturnRemaining(1), clock.currentTimeNanos());
    }

    private void warnOnce() {
        if (!warned.getAndSet(true)) {
            logger.warn(
                    "All " + maxBuckets + " rate limit buckets are in use, so new callers share buckets until there is"
                            + " room. If this is ordinary traffic, raise nexus.rate-limit.max-buckets. This is logged once.");
        }
    }

    @Override
    public void forget(String limit) {
        buckets.asMap().keySet().removeIf(key -> key.limit().equals(limit));
    }

    long size() {
        buckets.cleanUp();
        return buckets.estimatedSize();
    }

    /** It is comparable so that callers who pick names with equal hash codes cannot slow the table down. */
    private record Key(String limit, BucketConfiguration shape, String caller) implements Comparable<Key> {

        Key shared() {
            return new Key(limit, shape, "shared:" + Math.floorMod(caller.hashCode(), SHARED_BUCKETS));
        }

        @Override
        public int compareTo(Key other) {
            int order = caller.compareTo(other.caller);
            return order != 0 ? order : limit.compareTo(other.limit);
        }
    }

    /** A call on a bucket, whose outcome says how long the bucket must be kept. */
    private record Use(Bucket bucket, ConsumptionProbe outcome, long at) {

        long nanosLeft(long now) {
            return Math.min(outcome.getNanosToWaitForReset(), Long.MAX_VALUE / 2) + GRACE_NANOS - (now - at);
        }
    }
}
