package dev.nexus.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.cache.internal.SharedCaches;
import dev.nexus.support.TcpRelay;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import io.lettuce.core.RedisClient;
import io.lettuce.core.ScriptOutputType;
import io.lettuce.core.api.sync.RedisCommands;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.health.contributor.Status;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.cache.Cache;

@ExtendWith(OutputCaptureExtension.class)
class RedisLimitIT {

    private static final String FILL =
            "for i = 1, tonumber(ARGV[1]) do redis.call('XADD', KEYS[1], '1-' .. i, 'm', '') end";
    private static final byte[] MESSAGE = {1};

    private TcpRelay network;
    private RedisClient client;
    private RedisLink link;
    private RedisRelay relay;

    @BeforeEach
    void prepare() throws IOException {
        network = new TcpRelay(URI.create(Servers.addressOf(new Redis())));
        client = RedisClient.create(network.address());
        link = new RedisLink(client, "limits-" + UUID.randomUUID(), 0, Duration.ofSeconds(20));
        relay = new RedisRelay(link);
    }

    @AfterEach
    void close() throws IOException {
        network.mend();
        link.close();
        client.shutdown();
        network.close();
    }

    @Test
    void processKeeps100000InvalidationsWhileRedisIsAway(CapturedOutput output) {
        IntStream.range(0, 100_000).forEach(i -> relay.announce("tokens", MESSAGE));
        assertThat(output).doesNotContain("further ones stay in this process");

        relay.announce("tokens", MESSAGE);
        assertThat(output).contains("further ones stay in this process");
    }

    /** Redis trims a stream by whole nodes, of a hundred entries each. */
    @ParameterizedTest
    @ValueSource(ints = {99_999, 100_099})
    void streamKeepsTheLast100000Invalidations(int earlier) {
        link.open();
        RedisCommands<String, String> redis = client.connect().sync();
        String stream = link.prefix() + "announcements";
        try {
            redis.eval(FILL, ScriptOutputType.STATUS, new String[] {stream}, String.valueOf(earlier));

            relay.announce("tokens", MESSAGE);

            await().until(() -> redis.ttl(stream) > 0);
            assertThat(redis.xlen(stream)).isEqualTo(100_000);
        } finally {
            redis.unlink(stream);
        }
    }

    @Test
    void redisMayFall32MegabytesOfEventsBehind() {
        link.open();
        network.stall();
        // Each event counts 512 bytes for its command.
        byte[] megabyte = new byte[(1 << 20) - 512];

        IntStream.range(0, 32).forEach(i -> relay.publish("sockets", megabyte));
        assertThat(link.health().getStatus()).isEqualTo(Status.UP);

        relay.publish("sockets", MESSAGE);
        assertThat(link.health().getStatus()).isEqualTo(Status.DOWN);
        assertThat(link.health().getDetails().get("error")).asString().contains("32 MB");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void sharedCacheKeepsAsManyEntriesInTheProcessAsItsSize(int count) {
        link.open();
        Cache cache = Objects.requireNonNull(
                new SharedCaches(link, relay, List.of(), Duration.ofMinutes(1), 3).getCache("pets"));

        IntStream.range(0, count).forEach(key -> cache.put(key, "pet"));

        var memory = (com.github.benmanes.caffeine.cache.Cache<?, ?>) cache.getNativeCache();
        memory.cleanUp();
        assertThat(memory.asMap()).hasSize(3);
    }
}
