package dev.nexus.cluster;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.crud.AsCrud;
import dev.nexus.crud.Store;
import dev.nexus.jobs.AsCron;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.support.RunningApp;
import dev.nexus.ws.RoomGuard;
import dev.nexus.ws.WsHub;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfigurationPackage;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;

/** An application with everything that replicas share. Its static fields stand for its database. */
@NullUnmarked
@AutoConfigurationPackage
@Import({Plaza.Square.class, Plaza.Crier.class, Plaza.Prices.class})
public class Plaza {

    static final Map<String, Integer> PRICES = new ConcurrentHashMap<>();
    static final List<String> LOADS = new CopyOnWriteArrayList<>();
    static final List<Long> TICKS = new CopyOnWriteArrayList<>();
    static final Set<String> REVOKED = ConcurrentHashMap.newKeySet();

    public sealed interface Unit {}

    public record Kilo(int grams) implements Unit {}

    public record Price(
            String item,
            long cents,
            @JsonIgnore String supplier,
            List<Unit> units,
            Map<String, Object> notes,
            OffsetDateTime at) {}

    public record Notice(String id, String text) {}

    static RunningApp start(String name, String redis, String... properties) {
        String[] shared = {
            "spring.application.name=" + name,
            "redis=" + redis,
            "nexus.cluster.store=redis",
            "nexus.cluster.timeout=2s",
            "nexus.cache.enabled=true",
            "nexus.auth.cache.ttl=1h",
            "management.endpoint.health.show-components=always",
            "logging.level.dev.nexus=off",
            "logging.level.io.lettuce=off"
        };
        return RunningApp.start(List.of(Plaza.class), StringUtils.concatenateStringArrays(shared, properties));
    }

    @Bean
    LettuceConnectionFactory redisConnectionFactory(@Value("${redis}") String uri) {
        return new LettuceConnectionFactory(LettuceConnectionFactory.createRedisConfiguration(uri));
    }

    @Bean
    IdentityResolver tokens() {
        return token -> REVOKED.contains(token)
                ? Mono.empty()
                : Mono.just(Identity.of(token.split("-", -1)[0], token.split("-", -1)[0]));
    }

    @Bean
    RoomGuard rooms() {
        return (session, room) -> true;
    }

    @Bean
    @AsCrud(live = true)
    @Requires("clerk")
    Store<Notice, String> notices() {
        return Store.inMemory(Notice.class);
    }

    @NexusModule("square")
    public static class Square {

        @AsRest("GET /fountain")
        @RateLimit(limit = 20, period = "1h", per = RateLimit.Per.ALL)
        @NonBlocking
        public void drink() {}

        @AsRest("GET /well")
        @NonBlocking
        public void draw() {}

        @AsRest("GET /me")
        public String me(Identity caller) {
            return caller.id();
        }

        @AsWs(path = "/square", type = "wave")
        public void wave() {}

        @AsCron(name = "chime", schedule = "${chime:-}")
        public void chime() {
            TICKS.add(Instant.now().getEpochSecond());
        }
    }

    @NexusModule("crier")
    public static class Crier {

        @Autowired
        WsHub hub;
    }

    public static class Prices {

        @Cacheable("prices")
        public Price of(String item, int size) {
            LOADS.add(item);
            return PRICES.containsKey(item)
                    ? new Price(
                            item,
                            PRICES.get(item),
                            "hidden",
                            Stream.<Unit>of(new Kilo(size)).toList(),
                            Map.of("stock", 5L),
                            OffsetDateTime.parse("2026-01-31T09:30+02:00"))
                    : null;
        }

        @AsRest("GET /prices/{item}")
        @Cacheable("cents")
        public Mono<Integer> cents(String item) {
            return Mono.fromSupplier(() -> load(item));
        }

        @Cacheable(cacheNames = "cents", sync = true)
        public Integer centsAlone(String item) {
            return load(item);
        }

        @Cacheable(cacheNames = "cents", sync = true)
        public Mono<Integer> centsAloneLater(String item) {
            return Mono.delay(Duration.ofMillis(20)).map(tick -> load(item));
        }

        @CacheEvict("cents")
        public void evict(String item) {}

        @CacheEvict(cacheNames = "cents", allEntries = true)
        public void evictAll() {}

        private static Integer load(String item) {
            LOADS.add(item);
            return PRICES.get(item);
        }
    }
}
