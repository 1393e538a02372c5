package dev.nexus.cache.internal;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.nexus.core.bytes.Sha256;
import dev.nexus.server.internal.EventLoops;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.util.Assert;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;

/** One cache: this process's entries in front of those in Redis. A change makes the other replicas drop their copy. */
final class SharedCache implements Cache {

    private static final Log logger = LogFactory.getLog(SharedCache.class);

    private final String name;
    private final RedisEntries redis;
    private final CacheJson json;
    private final Duration ttl;
    private final BiConsumer<String, String> others;
    private final com.github.benmanes.caffeine.cache.Cache<String, Entry> memory;
    private final ConcurrentMap<String, CompletableFuture<ValueWrapper>> loading = new ConcurrentHashMap<>();
    private final AtomicLong changes = new AtomicLong();
    private final AtomicBoolean warned = new AtomicBoolean();

    /** The others are told the two arguments for their {@link #forget}. */
    SharedCache(
            String name,
            RedisEntries redis,
            CacheJson json,
            Duration ttl,
            int maxSize,
            BiConsumer<String, String> others) {
        this.name = name;
        this.redis = redis;
        this.json = json;
        this.ttl = ttl;
        this.others = others;
        this.memory = Caffeine.newBuilder()
                .maximumSize(maxSize)
                .expireAfter(Expiry.writing((String id, Entry entry) -> Duration.ofMillis(
                        Math.max(0, Math.min(ttl.toMillis(), entry.until() - System.currentTimeMillis())))))
                .build();
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Object getNativeCache() {
        return memory;
    }

    /** A thread that must not block looks in memory alone. */
    @Override
    public @Nullable ValueWrapper get(Object key) {
        String id = json.idOf(key);
        return EventLoops.isCurrent() ? memory.getIfPresent(id) : find(id).block();
    }

    @Override
    public <T> @Nullable T get(Object key, @Nullable Class<T> type) {
        ValueWrapper found = get(key);
        Object value = found == null ? null : found.get();
        Assert.state(
                value == null || type == null || type.isInstance(value),
                () -> "The cached value is not of the type " + type);
        return cast(value);
    }

    @Override
    public <T> @Nullable T get(Object key, Callable<T> loader) {
        ValueWrapper found = get(key);
        if (found != null) {
            return cast(found.get());
        }
        CompletableFuture<ValueWrapper> own = new CompletableFuture<>();
        String id = json.idOf(key);
        CompletableFuture<ValueWrapper> shared = EventLoops.isCurrent() ? null : loading.putIfAbsent(id, own);
        try {
            if (shared == null) {
                ValueWrapper meanwhile = memory.getIfPresent(id);
                own.complete(meanwhile != null ? meanwhile : store(id, loader.call()));
            }
            return cast((shared != null ? shared : own).join().get());
        } catch (Throwable e) {
            own.completeExceptionally(e);
            throw new ValueRetrievalException(key, loader, shared != null && e.getCause() != null ? e.getCause() : e);
        } finally {
            loading.remove(id, own);
        }
    }

    @Override
    public CompletableFuture<?> retrieve(Object key) {
        return find(json.idOf(key)).toFuture();
    }

    @Override
    public <T> CompletableFuture<T> retrieve(Object key, Supplier<CompletableFuture<T>> loader) {
        String id = json.idOf(key);
        CompletableFuture<ValueWrapper> own = new CompletableFuture<>();
        CompletableFuture<ValueWrapper> shared = loading.putIfAbsent(id, own);
        if (shared == null) {
            find(id).switchIfEmpty(Mono.fromFuture(() -> loader.get().thenApply(value -> store(id, value))))
                    .doOnTerminate(() -> loading.remove(id, own))
                    .subscribe(own::complete, own::completeExceptionally);
        }
        return (shared != null ? shared : own).thenApply(found -> cast(found.get()));
    }

    private Mono<ValueWrapper> find(String id) {
        Entry own = memory.getIfPresent(id);
        if (own != null) {
            return Mono.just(own);
        }
        long before = changes.get();
        return redis.get(name, id)
                .mapNotNull(stored -> guarded(() -> decode(stored)))
                .map(entry -> {
                    // What was read before a change must not be kept after it.
                    memory.asMap().compute(id, (same, current) -> changes.get() == before ? entry : current);
                    return entry;
                });
    }

    @Override
    public void put(Object key, @Nullable Object value) {
        store(json.idOf(key), value);
    }

    private ValueWrapper store(String id, @Nullable Object value) {
        byte[] written = guarded(() -> json.write(value));
        Entry entry = new Entry(
                value, System.currentTimeMillis() + ttl.toMillis(), written == null ? "" : Sha256.hex(written));
        CompletableFuture<Boolean> stored =
                redis.set(name, id, written == null ? null : encode(entry.until(), written), ttl);
        changes.incrementAndGet();
        memory.put(id, entry);
        tell(id, entry.digest(), stored);
        return entry;
    }

    /** Redis has the JSON array of when it expires and of the value. */
    private static byte[] encode(long until, byte[] value) {
        return ("[" + until + "," + new String(value, StandardCharsets.UTF_8) + "]").getBytes(StandardCharsets.UTF_8);
    }

    private Entry decode(byte[] stored) {
        String text = new String(stored, StandardCharsets.UTF_8);
        int comma = text.indexOf(',');
        Assert.isTrue(comma > 0, "It is not an entry");
        byte[] value = text.substring(comma + 1, text.length() - 1).getBytes(StandardCharsets.UTF_8);
        return new Entry(json.read(value), Long.parseLong(text.substring(1, comma)), Sha256.hex(value));
    }

    @Override
    public void evict(Object key) {
        String id = json.idOf(key);
        CompletableFuture<Boolean> deleted = redis.set(name, id, null, ttl);
        forget(id, "");
        tell(id, "", deleted);
    }

    @Override
    public void clear() {
        CompletableFuture<Boolean> cleared = redis.clear(name);
        forget("", "");
        tell("", "", cleared);
    }

    /** The others are told only once Redis has the change, or they would read the old value back. */
    private void tell(String id, String digest, CompletableFuture<Boolean> change) {
        CompletableFuture<?> unused = change.thenRun(() -> others.accept(id, digest));
    }

    /**
     * Drops this process's copy of one entry, or for the empty id of all. A copy with the given digest stays, or two
     * replicas that work out the same value would keep evicting each other's.
     */
    void forget(String id, String digest) {
        changes.incrementAndGet();
        if (id.isEmpty()) {
            memory.invalidateAll();
        } else {
            memory.asMap()
                    .computeIfPresent(id, (same, own) -> !digest.isEmpty() && digest.equals(own.digest()) ? own : null);
        }
    }

    private <T> @Nullable T guarded(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (JacksonException | IllegalArgumentException | IndexOutOfBoundsException e) {
            if (warned.compareAndSet(false, true)) {
                logger.warn("A value of the cache '" + name
                        + "' does not survive JSON, so each replica works it out for itself. This is logged once. "
                        + (e instanceof JacksonException failure ? failure.getOriginalMessage() : e.getMessage()));
            }
            return null;
        }
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    private static <T> T cast(@Nullable Object value) {
        return (T) value;
    }

    /**
     * A cached value, which may be null.
     *
     * @param until when it expires, in Unix milliseconds, so that copying it into memory does not prolong it
     * @param digest of its JSON; empty if it has none
     */
    private record Entry(@Nullable Object get, long until, String digest) implements ValueWrapper {}
}
