package dev.nexus.ratelimit.redis;

import dev.nexus.NexusException;
import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.ratelimit.Limit;
import dev.nexus.ratelimit.RateLimits;
import io.lettuce.core.api.StatefulRedisConnection;
import io.lettuce.core.api.sync.RedisCommands;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Keeps overrides in a Redis hash, which every process follows. A reset is an entry too, so one that is missing was
 * lost and is put back.
 */
final class SharedLimits implements RateLimits {

    private static final Log logger = LogFactory.getLog(RateLimits.class);

    private final RateLimits own;
    private final RedisBuckets buckets;
    private final RedisLink link;
    private final byte[] hash;
    private final Map<String, String> applied = new HashMap<>();
    private final Map<String, String> unsaved = new HashMap<>();

    SharedLimits(RateLimits own, RedisBuckets buckets, RedisLink link) {
        this.own = own;
        this.buckets = buckets;
        this.link = link;
        this.hash = link.key("limit-overrides");
    }

    /** Takes over the stored overrides before the first request. */
    void follow() {
        try {
            synchronise();
        } catch (RuntimeException e) {
            logger.debug("The stored overrides will be read once Redis answers", e);
        }
        link.whileUp(this::synchronise);
    }

    @Override
    public List<Entry> list() {
        return own.list();
    }

    @Override
    public void override(String name, Limit limit) {
        change(name, new Stored(UUID.randomUUID().toString(), limit));
    }

    @Override
    public void reset(String name) {
        change(name, new Stored(UUID.randomUUID().toString(), null));
    }

    private synchronized void change(String name, Stored change) {
        String json = JsonMapper.shared().writeValueAsString(change);
        apply(name, change);
        applied.put(name, json);
        unsaved.put(name, json);
        StatefulRedisConnection<byte[], byte[]> redis = link.responsive();
        if (redis != null) {
            link.within(() -> redis.async().hset(hash, bytes(name), bytes(json)))
                    .subscribe(added -> saved(name, json), failure -> {});
        }
    }

    private synchronized void saved(String name, String json) {
        unsaved.remove(name, json);
    }

    private void apply(String name, Stored change) {
        if (change.limit() == null) {
            own.reset(name);
        } else {
            own.override(name, change.limit());
        }
        buckets.renew(name, change.generation());
    }

    private void synchronise() {
        RedisCommands<byte[], byte[]> redis =
                Objects.requireNonNull(link.connection()).sync();
        Map<String, String> before = copyOf(applied);
        copyOf(unsaved).forEach((name, json) -> {
            redis.hset(hash, bytes(name), bytes(json));
            saved(name, json);
        });
        Map<String, String> stored = new HashMap<>();
        redis.hgetall(hash)
                .forEach((name, json) ->
                        stored.put(new String(name, StandardCharsets.UTF_8), new String(json, StandardCharsets.UTF_8)));
        before.forEach((name, json) -> {
            if (!stored.containsKey(name)) {
                redis.hsetnx(hash, bytes(name), bytes(json));
            }
        });
        stored.forEach((name, json) -> adopt(name, json, before.get(name)));
    }

    /** A change that was made here since the hash was read is the newer one. */
    private synchronized void adopt(String name, String json, @Nullable String before) {
        if (json.equals(before) || !Objects.equals(before, applied.get(name))) {
            return;
        }
        applied.put(name, json);
        try {
            apply(name, JsonMapper.shared().readValue(json, Stored.class));
        } catch (NexusException e) {
            logger.debug("The override of " + name + " is for another unit or version", e);
        } catch (JacksonException e) {
            logger.warn("The stored override of " + name + " cannot be read, and is ignored", e);
        }
    }

    private synchronized Map<String, String> copyOf(Map<String, String> entries) {
        return Map.copyOf(entries);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /**
     * One entry of the hash.
     *
     * @param generation goes into the buckets' keys, so that they start full
     * @param limit null for the declared one
     */
    record Stored(String generation, @Nullable Limit limit) {}
}
