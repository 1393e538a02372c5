package dev.nexus.ratelimit.redis;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.ratelimit.internal.BucketStore;
import io.github.bucket4j.Bandwidth;
import io.github.bucket4j.BucketConfiguration;
import io.github.bucket4j.distributed.AsyncBucketProxy;
import io.github.bucket4j.distributed.ExpirationAfterWriteStrategy;
import io.github.bucket4j.distributed.proxy.AsyncProxyManager;
import io.github.bucket4j.distributed.proxy.optimization.Optimizations;
import io.github.bucket4j.redis.lettuce.Bucket4jLettuce;
import io.lettuce.core.api.StatefulRedisConnection;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Keeps buckets in Redis, and draws on this process's own while that is unavailable. */
final class RedisBuckets implements BucketStore {

    private static final int MAX_PROXIES = 10_000;

    private final RedisLink link;
    private final BucketStore own;
    private final Map<String, String> generations = new ConcurrentHashMap<>();
    private volatile @Nullable Proxies proxies;

    RedisBuckets(RedisLink link, BucketStore own) {
        this.link = link;
        this.own = own;
    }

    /** Gives a limit new buckets in Redis. The old ones expire. */
    void renew(String limit, String generation) {
        generations.put(limit, generation);
    }

    @Override
    public Mono<Duration> take(String limit, BucketConfiguration shape, String caller) {
        StatefulRedisConnection<byte[], byte[]> redis = link.responsive();
        if (redis == null) {
            return own.take(limit, shape, caller);
        }
        Bandwidth band = shape.getBandwidths()[0];
        String key = "limit:" + limit + ":" + band.getCapacity() + "-" + band.getRefillTokens() + "-"
                + band.getRefillPeriodNanos() + ":" + generations.getOrDefault(limit, "0") + ":" + caller;
        return link.within(() -> proxiesOn(redis).of(key, shape).tryConsumeAndReturnRemaining(1))
                .map(outcome -> outcome.isConsumed()
                        ? Duration.ZERO
                        : Duration.ofNanos(Math.max(1, outcome.getNanosToWaitForRefill())))
                .onErrorResume(failure -> own.take(limit, shape, caller));
    }

    private Proxies proxiesOn(StatefulRedisConnection<byte[], byte[]> redis) {
        Proxies current = proxies;
        if (current == null || !current.redis.equals(redis)) {
            current = new Proxies(redis);
            proxies = current;
        }
        return current;
    }

    @Override
    public void forget(String limit) {
        own.forget(limit);
    }

    /**
     * Calls on one proxy go to Redis together. Each on its own, they would keep undoing each other's compare-and-swap.
     */
    private final class Proxies {

        private final StatefulRedisConnection<byte[], byte[]> redis;
        private final AsyncProxyManager<byte[]> buckets;
        private final Cache<String, AsyncBucketProxy> recent = Caffeine.newBuilder()
                .maximumSize(MAX_PROXIES)
                .executor(Runnable::run)
                .build();

        Proxies(StatefulRedisConnection<byte[], byte[]> redis) {
            this.redis = redis;
            this.buckets = Bucket4jLettuce.casBasedBuilder(redis)
                    .expirationAfterWrite(
                            ExpirationAfterWriteStrategy.basedOnTimeForRefillingBucketUpToMax(Duration.ofSeconds(1)))
                    .build()
                    .asAsync();
        }

        AsyncBucketProxy of(String key, BucketConfiguration shape) {
            return recent.get(
                    key,
                    name -> buckets.builder()
                            .withOptimization(Optimizations.batching())
                            .build(link.key(name), () -> CompletableFuture.completedFuture(shape)));
        }
    }
}
