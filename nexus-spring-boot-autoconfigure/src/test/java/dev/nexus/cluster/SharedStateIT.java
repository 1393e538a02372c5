package dev.nexus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.auth.Identities;
import dev.nexus.jobs.Crons;
import dev.nexus.jobs.internal.CronStore;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.resource.BackingResources;
import dev.nexus.support.BlockingCalls;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.StringRedisTemplate;
import reactor.core.publisher.Flux;
import tools.jackson.databind.JsonNode;

@NullUnmarked
class SharedStateIT extends Replicas {

    private String redis;

    @BeforeAll
    void start() {
        redis = Servers.addressOf(new Redis());
        one = Plaza.start(name, redis, "chime=* * * * * *");
        two = Plaza.start(name, redis, "chime=* * * * * *");
    }

    private StringRedisTemplate store() {
        return new StringRedisTemplate(one.bean(LettuceConnectionFactory.class));
    }

    private String prefix() {
        return "nexus:v1:" + name.replace(" ", "%20") + ":";
    }

    @Test
    void replicasShareALimitAndItsOverridesWhichOutliveThem() {
        assertThat(admitted("/fountain", 60, one, two)).isEqualTo(20);

        one.bean(RateLimits.class).override("Square.drink", hourly(5));
        awaitLimit(two, "Square.drink", 5);
        assertThat(admitted("/fountain", 3, one, two)).isEqualTo(3);
        try (RunningApp restarted = Plaza.start(name, redis)) {
            assertThat(admitted("/fountain", 10, restarted)).isEqualTo(2);
        }

        two.bean(RateLimits.class).reset("Square.drink");
        awaitLimit(one, "Square.drink", 20);
        assertThat(BlockingCalls.during(
                        () -> assertThat(admitted("/fountain", 30, one, two)).isEqualTo(20)))
                .isEmpty();
    }

    @Test
    void emitsReachTheRightSocketsOnceEachAndInOrder() {
        try (SocketClient ann = connect(one, "/square", "ann");
                SocketClient annElsewhere = connect(two, "/square", "ann");
                SocketClient bob = connect(two, "/square", "bob")) {
            bob.send("{\"type\":\"subscribe\",\"room\":\"b\\nench\"}");
            bob.next("subscribed");
            for (int i = 0; i < 100; i++) {
                square(one).emit("all", i);
                square(one).emitToRoom("b\nench", "room", Map.of("ü", i));
                square(one).emitToUser("ann", "user", i);
                square(one).emitToClient(bob.clientId(), "client", null);
            }
            for (int i = 0; i < 100; i++) {
                assertThat(Stream.generate(bob::next).limit(3).map(SharedStateIT::brief))
                        .containsExactly("all " + i, "room {\"ü\":" + i + "}", "client null");
                for (SocketClient socket : List.of(ann, annElsewhere)) {
                    assertThat(Stream.generate(socket::next).limit(2).map(SharedStateIT::brief))
                            .containsExactly("all " + i, "user " + i);
                }
            }
            Stream.of(ann, annElsewhere, bob).forEach(SocketClient::expectNothing);
        }
    }

    private static String brief(JsonNode frame) {
        return frame.path("type").asString() + " " + frame.path("data");
    }

    @Test
    void liveEventsReachReadersOnEveryReplica() {
        try (SocketClient near = connect(one, "/notices", "clerk");
                SocketClient far = connect(two, "/notices", "clerk");
                SocketClient stranger = SocketClient.connect(two.port(), "/notices")) {
            JsonNode created = one.http()
                    .json("POST", "/notices", "{\"text\":\"Fair\"}", "Authorization", "Bearer clerk")
                    .json();
            assertThat(far.next("notices.created").path("data"))
                    .isEqualTo(created)
                    .isEqualTo(near.next("notices.created").path("data"));
            near.expectNothing();
            stranger.expectNothing();
        }
    }

    @Test
    void unitPushesToASocketThatAnotherHolds(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("nexus.deploy.yaml"),
                "deployments: {square-svc: {owns: [square]}, crier-svc: {owns: [crier]}}");
        try (RunningApp crier = Plaza.start(name, redis, "nexus.deploy.file=" + file, "nexus.deployment=crier-svc");
                SocketClient ann = connect(two, "/square", "ann")) {
            assertThat(crier.http().get("/square").status()).isEqualTo(404);
            crier.bean(Plaza.Crier.class).hub.on("/square").emitToUser("ann", "news", "Hear ye");
            assertThat(brief(ann.next())).isEqualTo("news \"Hear ye\"");
        }
    }

    @Test
    void cronFiresOncePerTickAndSharesItsPauseAndHistory() {
        Plaza.TICKS.clear();
        soon().until(() -> Plaza.TICKS.size() >= 3);
        assertThat(Plaza.TICKS).doesNotHaveDuplicates();

        one.bean(Crons.class).pause("chime");
        assertThat(two.bean(Crons.class).list().get(0).paused()).isTrue();
        await().during(Duration.ofMillis(1200))
                .until(() -> !two.bean(Crons.class).list().get(0).running());
        int runs = Plaza.TICKS.size();
        two.bean(Crons.class).trigger("chime").toCompletableFuture().join();
        assertThat(Plaza.TICKS).hasSize(runs + 1);
        assertThat(one.bean(Crons.class).list().get(0).history())
                .isEqualTo(two.bean(Crons.class).list().get(0).history())
                .hasSizeGreaterThan(3)
                .first()
                .returns(true, Crons.Run::manual);
        two.bean(Crons.class).resume("chime");
        assertThat(one.bean(CronStore.class)
                        .claim("slept through", Instant.now().minusSeconds(660)))
                .isEmpty();
    }

    @Test
    void invalidationEndsCachedIdentitiesAndSocketsEverywhere() {
        try (SocketClient phone = connect(two, "/square", "cy-phone");
                SocketClient laptop = connect(two, "/square", "cy-laptop")) {
            Plaza.REVOKED.add("cy-phone");
            assertThat(two.http().get("/me", "Authorization", "Bearer cy-phone").status())
                    .isEqualTo(200);
            one.bean(Identities.class).invalidateToken("cy-phone");
            assertThat(phone.awaitClose().code()).isEqualTo(4401);
            assertThat(two.http().get("/me", "Authorization", "Bearer cy-phone").status())
                    .isEqualTo(401);
            assertThat(laptop.call("wave", "{}").path("type").asString()).isEqualTo("result");

            one.bean(Identities.class).invalidateId("cy");
            assertThat(laptop.awaitClose().code()).isEqualTo(4401);
        }
    }

    @Test
    void valueThatOneReplicaCachedServesTheOtherWhole() {
        Plaza.PRICES.put("fig", 30);
        Plaza.Price price = prices(one).of("fig", 500);
        assertThat(prices(one).of("unknown", 1)).isNull();
        soon().until(() -> store().keys(prefix() + "cache:prices:*").size() == 2);

        assertThat(prices(two).of("fig", 500)).isEqualTo(price).isNotSameAs(price);
        assertThat(prices(two).of("unknown", 1)).isNull();
        assertThat(Plaza.LOADS).containsOnlyOnce("fig", "unknown");
    }

    @Test
    void evictionReachesTheOtherReplicaAndNothingBlocksTheLoop() {
        Plaza.PRICES.put("pear", 1);
        assertThat(two.http().get("/prices/pear").text()).isEqualTo("1");
        Plaza.PRICES.put("pear", 2);
        assertThat(prices(two).cents("pear").block()).isOne();

        assertThat(BlockingCalls.during(() -> {
                    prices(one).evict("pear");
                    soon().until(() -> two.http().get("/prices/pear").text().equals("2"));
                }))
                .isEmpty();
        Plaza.PRICES.put("pear", 3);
        prices(one).evictAll();
        assertThat(prices(one).centsAlone("pear")).isEqualTo(3);
        soon().until(() -> prices(two).centsAlone("pear") == 3);
    }

    @Test
    void replicasThatWorkOutTheSameValueBothKeepIt() {
        List<Cache> caches = Stream.of(one, two)
                .map(app -> app.bean(CacheManager.class).getCache("twins"))
                .toList();
        Object first = new ArrayList<>(List.of("same"));
        caches.get(0).put("key", first);
        caches.get(0).put("marker", "old");
        soon().until(() -> caches.get(1).get("marker") != null);
        caches.get(1).put("key", new ArrayList<>(List.of("same")));
        caches.get(1).put("marker", "new");
        soon().until(() -> caches.get(0).get("marker", String.class).equals("new"));
        assertThat(caches.get(0).get("key").get()).isSameAs(first);
        assertThat(one.bean(BackingResources.class).list().block())
                .anyMatch(entry -> entry.resource().name().equals("cache")
                        && entry.status().equals("UP"));
    }

    @Test
    void concurrentMissesLoadOnce() {
        Plaza.PRICES.put("plum", 4);
        assertThat(Flux.range(0, 10)
                        .flatMap(i -> prices(one).centsAloneLater("plum"))
                        .collectList()
                        .block())
                .containsOnly(4);
        assertThat(Plaza.LOADS).containsOnlyOnce("plum");
    }

    @Test
    void entryThatNamesAForeignClassIsAMiss() {
        one.bean(CacheManager.class).getCache("traps").put("key", "bait");
        String key = soon().until(() -> store().keys(prefix() + "cache:traps:*"), keys -> !keys.isEmpty())
                .iterator()
                .next();
        assertThat(store().opsForValue().get(key)).contains("\"value\":\"bait\"");
        store().opsForValue()
                .set(
                        key,
                        store().opsForValue().get(key).replace("\"bait\"", "[\"java.io.File\",\"trap\"]"),
                        Duration.ofMinutes(1));
        assertThat(two.bean(CacheManager.class).getCache("traps").get("key")).isNull();
    }

    @AfterEach
    void keysExpireUnlessTheyAreSettings() {
        assertThat(store().keys(prefix() + "*"))
                .filteredOn(key -> store().getExpire(key) == -1)
                .isSubsetOf(prefix() + "limit-overrides", prefix() + "cron:paused");
    }
}
