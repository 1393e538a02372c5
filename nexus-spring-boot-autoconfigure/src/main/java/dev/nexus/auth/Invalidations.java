package dev.nexus.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * Tells open sockets and streams that their identity has been invalidated. It also remembers recent invalidations, for
 * an identity that was still being resolved, or not yet watched, when its invalidation came.
 */
final class Invalidations {

    private static final Duration MEMORY = Duration.ofMinutes(2);
    private static final int MAX_REMEMBERED = 100_000;

    private final AtomicLong clock = new AtomicLong();
    private final Cache<Object, Long> recent = Caffeine.newBuilder()
            .expireAfterWrite(MEMORY)
            .maximumSize(MAX_REMEMBERED)
            .build();
    private final ConcurrentMap<Object, Set<MonoSink<Void>>> watchers = new ConcurrentHashMap<>();

    /** Returns a mark to take before an identity is resolved. */
    long now() {
        return clock.get();
    }

    /**
     * Invalidates a {@link TokenKey} or an identity's id. It is noted on both sides of the cache's eviction: before,
     * for a lookup that is about to be cached, and after, for a caller who read the entry just before it went.
     */
    void invalidate(Object key, Runnable eviction) {
        recent.asMap().merge(key, clock.incrementAndGet(), Math::max);
        eviction.run();
        recent.asMap().merge(key, clock.incrementAndGet(), Math::max);
        List.copyOf(watchers.getOrDefault(key, Set.of())).forEach(MonoSink::success);
    }

    boolean happenedSince(long mark, Object key) {
        Long when = clock.get() == mark ? null : recent.getIfPresent(key);
        return when != null && when > mark;
    }

    /** Completes once the key is invalidated after the mark. */
    Mono<Void> watch(long mark, Object key) {
        return Mono.create(sink -> {
            watchers.compute(key, (same, sinks) -> {
                Set<MonoSink<Void>> all = sinks == null ? ConcurrentHashMap.newKeySet() : sinks;
                all.add(sink);
                return all;
            });
            sink.onDispose(() -> watchers.computeIfPresent(key, (same, sinks) -> {
                sinks.remove(sink);
                return sinks.isEmpty() ? null : sinks;
            }));
            if (happenedSince(mark, key)) {
                sink.success();
            }
        });
    }
}
