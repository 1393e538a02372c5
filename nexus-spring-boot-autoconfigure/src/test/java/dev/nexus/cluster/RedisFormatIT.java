package dev.nexus.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.jobs.Crons;
import dev.nexus.jobs.internal.CronStore;
import dev.nexus.support.SocketClient;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.cache.CacheManager;
import org.springframework.data.redis.connection.lettuce.LettuceConnectionFactory;
import org.springframework.data.redis.core.RedisCallback;
import org.springframework.data.redis.core.StringRedisTemplate;

/** What release 0.1.0 keeps in Redis. Later releases must read it, so these samples are never edited. */
@NullUnmarked
class RedisFormatIT extends Replicas {

    /** Five calls an hour, none left, and last refilled in the year 2225, so that it stays empty. */
    private static final String EMPTY_BUCKET =
            "00000001000000010000000100000001000000000000000500000000000000050000034630b8a000"
                    + "00000000000000050080000000000000000000000000030000000100000003700000000000000000"
                    + "000000000000000000000000000000000000010000000000000001";

    private final String prefix = "nexus:v1:" + name.replace(" ", "%20") + ":";
    private StringRedisTemplate redis;

    @BeforeAll
    void start() {
        one = Plaza.start(name, Servers.addressOf(new Redis()));
        redis = new StringRedisTemplate(one.bean(LettuceConnectionFactory.class));
    }

    @Test
    void overrideAndItsBucketAreRead() {
        byte[] key = bytes(prefix + "limit:Square.drink:5-5-3600000000000:first:all");
        redis.execute((RedisCallback<?>)
                commands -> commands.stringCommands().set(key, HexFormat.of().parseHex(EMPTY_BUCKET)));
        redis.opsForHash().put(prefix + "limit-overrides", "Square.drink", """
                {"generation":"first","limit":{"limit":5,"period":"PT1H","burst":5,"per":"ALL"}}""");
        awaitLimit(one, "Square.drink", 5);

        // Were the bucket missed or unreadable, a full one would admit the call.
        assertThat(admitted("/fountain", 1, one)).isZero();

        redis.opsForHash().put(prefix + "limit-overrides", "Square.drink", """
                {"generation":"second","limit":null}""");
        awaitLimit(one, "Square.drink", 20);
    }

    @Test
    void pauseLocksAndHistoryOfACronAreRead() {
        Instant tick = Instant.now();
        redis.opsForValue().set(prefix + "cron:tick:toll:" + tick.getEpochSecond(), "held", Duration.ofMinutes(1));
        redis.opsForValue().set(prefix + "cron:run:chime", "held", Duration.ofMinutes(1));
        redis.opsForSet().add(prefix + "cron:paused", "chime");
        redis.opsForList().leftPush(prefix + "cron:history:chime", """
                {"startedAt":"2026-01-31T09:30:00Z","duration":"PT1.5S","manual":true,"error":"Cracked","traceId":"ab"}""");

        assertThat(one.bean(Crons.class).list().get(0))
                .returns(true, Crons.Entry::paused)
                .returns(true, Crons.Entry::running)
                .returns(
                        List.of(new Crons.Run(
                                Instant.parse("2026-01-31T09:30:00Z"), Duration.ofMillis(1500), true, "Cracked", "ab")),
                        Crons.Entry::history);
        assertThat(one.bean(CronStore.class).claim("toll", tick)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "ann, identity invalidated, ann",
        "bob-phone, token invalidated, PlK33mhwQ1jVZS4/X8koo5DT3coB0G6ZhfM/Nk3eJJ8="
    })
    void announcedInvalidationClosesTheSocket(String token, String subject, String message) {
        byte[] frame = ByteBuffer.allocate(20 + subject.length() + message.length())
                .put(bytes("the sender's id."))
                .putInt(subject.length())
                .put(bytes(subject + message))
                .array();
        try (SocketClient socket = connect(one, "/square", token)) {
            redis.execute((RedisCallback<?>) commands ->
                    commands.streamCommands().xAdd(bytes(prefix + "announcements"), Map.of(bytes("m"), frame)));

            assertThat(socket.awaitClose().code()).isEqualTo(4401);
        }
    }

    @Test
    void cacheEntryIsRead() {
        redis.opsForValue()
                .set(
                        prefix + "cache:units:d6bbec7ddeff689654544da3e022ad332937067dad55f41fe267d683e0d5bb11",
                        """
                [32503680000000,{"value":["dev.nexus.cluster.Plaza$Kilo",{"grams":500}]}]""",
                        Duration.ofMinutes(1));

        assertThat(one.bean(CacheManager.class).getCache("units").get("fig", Plaza.Kilo.class))
                .isEqualTo(new Plaza.Kilo(500));
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
