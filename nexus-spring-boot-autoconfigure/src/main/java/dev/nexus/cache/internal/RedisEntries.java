package dev.nexus.cache.internal;

import dev.nexus.cluster.internal.RedisLink;
import io.lettuce.core.KeyScanCursor;
import io.lettuce.core.RedisFuture;
import io.lettuce.core.ScanArgs;
import io.lettuce.core.ScanCursor;
import io.lettuce.core.SetArgs;
import io.lettuce.core.api.StatefulRedisConnection;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;

/**
 * The cache's entries in Redis. A change that may not have reached it makes all of them suspect: they are then not read
 * again before they have been deleted.
 */
final class RedisEntries {

    private static final int SCAN_PAGE = 1_000;

    private final RedisLink link;
    private final Runnable afterWipe;
    private final AtomicLong doubts = new AtomicLong();
    private final AtomicInteger clearing = new AtomicInteger();
    private volatile long settledDoubts;

    RedisEntries(RedisLink link, Runnable afterWipe) {
        this.link = link;
        this.afterWipe = afterWipe;
        // Another replica may have changed things meanwhile, and not lived to say so.
        link.afterOutage(doubts::incrementAndGet);
        link.whileUp(this::settle);
    }

    private @Nullable StatefulRedisConnection<byte[], byte[]> trusted() {
        return doubts.get() == settledDoubts && clearing.get() == 0 ? link.responsive() : null;
    }

    /** Gives nothing for a miss, and also if Redis cannot be asked. */
    Mono<byte[]> get(String cache, String id) {
        StatefulRedisConnection<byte[], byte[]> redis = trusted();
        return redis == null
                ? Mono.empty()
                : link.within(() -> redis.async().get(key(cache, id))).onErrorComplete();
    }

    /** Sends the change at once, also to a Redis that is slow, and gives whether it was made. Nobody waits for that. */
    CompletableFuture<Boolean> set(String cache, String id, byte @Nullable [] json, Duration ttl) {
        StatefulRedisConnection<byte[], byte[]> redis = link.connection();
        if (redis == null) {
            return settled(Mono.empty());
        }
        RedisFuture<?> change = json == null
                ? redis.async().del(key(cache, id))
                : redis.async().set(key(cache, id), json, SetArgs.Builder.px(ttl));
        return settled(Mono.fromCompletionStage(change));
    }

    CompletableFuture<Boolean> clear(String cache) {
        StatefulRedisConnection<byte[], byte[]> redis = link.connection();
        clearing.incrementAndGet();
        return settled(redis == null ? Mono.empty() : delete(redis, key(cache, "*")))
                .whenComplete((done, failure) -> clearing.decrementAndGet());
    }

    private CompletableFuture<Boolean> settled(Mono<?> change) {
        return change.hasElement()
                .onErrorReturn(false)
                .doOnNext(done -> doubts.addAndGet(done ? 0 : 1))
                .toFuture();
    }

    private static Mono<Long> delete(StatefulRedisConnection<byte[], byte[]> redis, byte[] pattern) {
        Function<ScanCursor, Mono<KeyScanCursor<byte[]>>> page = cursor -> Mono.fromCompletionStage(() ->
                redis.async().scan(cursor, ScanArgs.Builder.matches(pattern).limit(SCAN_PAGE)));
        return page.apply(ScanCursor.INITIAL)
                .expand(last -> last.isFinished() ? Mono.empty() : page.apply(last))
                .filter(found -> !found.getKeys().isEmpty())
                .concatMap(found -> Mono.fromCompletionStage(
                        redis.async().unlink(found.getKeys().toArray(byte[][]::new))))
                .count()
                .timeout(Duration.ofMinutes(1));
    }

    /** Runs on the link's own thread. */
    private void settle() {
        long seen = doubts.get();
        if (seen != settledDoubts) {
            delete(Objects.requireNonNull(link.connection()), link.key("cache:*"))
                    .block();
            afterWipe.run();
            settledDoubts = seen;
        }
    }

    private byte[] key(String cache, String id) {
        return link.key("cache:" + UriUtils.encode(cache, StandardCharsets.UTF_8) + ":" + id);
    }
}
