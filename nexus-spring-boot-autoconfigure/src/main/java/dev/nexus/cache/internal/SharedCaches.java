package dev.nexus.cache.internal;

import dev.nexus.cluster.internal.RedisLink;
import dev.nexus.core.pipeline.Relay;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;

/** The caches of a clustered application. Each is made when it is first asked for. */
public final class SharedCaches implements CacheManager {

    private static final String CHANGED = "cache changed";
    private static final String WIPED = "cache wiped";

    private final Map<String, SharedCache> caches = new ConcurrentHashMap<>();
    private final Function<String, SharedCache> factory;

    /** Values may be of classes in these packages. */
    public SharedCaches(RedisLink link, Relay relay, List<String> packages, Duration ttl, int maxSize) {
        CacheJson json = new CacheJson(packages);
        RedisEntries redis = new RedisEntries(link, () -> {
            forgetAll();
            relay.announce(WIPED, new byte[0]);
        });
        this.factory = name -> new SharedCache(
                name,
                redis,
                json,
                ttl,
                maxSize,
                (id, digest) ->
                        relay.publish(CHANGED, (id + " " + digest + " " + name).getBytes(StandardCharsets.UTF_8)));
        relay.listen(WIPED, message -> forgetAll());
        relay.listen(CHANGED, message -> {
            String[] parts = new String(message, StandardCharsets.UTF_8).split(" ", 3);
            Optional.ofNullable(caches.get(parts[2])).ifPresent(cache -> cache.forget(parts[0], parts[1]));
        });
    }

    private void forgetAll() {
        caches.values().forEach(cache -> cache.forget("", ""));
    }

    @Override
    public Cache getCache(String name) {
        return caches.computeIfAbsent(name, factory);
    }

    @Override
    public Collection<String> getCacheNames() {
        return Set.copyOf(caches.keySet());
    }
}
