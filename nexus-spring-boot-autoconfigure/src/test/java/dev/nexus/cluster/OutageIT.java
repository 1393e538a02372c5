package dev.nexus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.awaitility.Awaitility.await;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.auth.Identities;
import dev.nexus.jobs.Crons;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.support.TcpRelay;
import dev.nexus.support.servers.OwnServer;
import dev.nexus.support.servers.Redis;
import dev.nexus.support.servers.Servers;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.stream.Stream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

@NullUnmarked
class OutageIT extends Replicas {

    private OwnServer redis;
    private TcpRelay wire;

    @BeforeAll
    void start() throws IOException {
        redis = Servers.own(new Redis());
        wire = new TcpRelay(URI.create(redis.address()));
        one = Plaza.start(name, redis.address(), "chime=* * * * * *");
        two = Plaza.start(name, wire.address(), "chime=* * * * * *");
    }

    @AfterAll
    void stop() throws IOException {
        if (redis != null) {
            stopReplicas();
            wire.close();
            redis.close();
        }
    }

    private static void awaitHealth(String status, RunningApp... apps) {
        Stream.of(apps)
                .forEach(app -> soon().until(() ->
                        app.http().get("/actuator/health/cluster").text().contains(status)));
    }

    @Test
    void everythingGoesOnWhileRedisIsDeadAndIsSharedAgainAfterIt() {
        Plaza.PRICES.put("kiwi", 1);
        assertThat(prices(one).centsAlone("kiwi")).isOne();
        assertThat(prices(two).centsAlone("kiwi")).isOne();
        try (SocketClient near = connect(one, "/square", "dee");
                SocketClient far = connect(two, "/square", "dee");
                SocketClient revoked = connect(two, "/square", "eve")) {
            wire.cut();
            redis.kill();
            awaitHealth("DOWN", one, two);

            assertThat(admitted("/fountain", 60, one, two)).isEqualTo(40);
            square(one).emitToUser("dee", "during", 1);
            near.next("during");
            Plaza.PRICES.put("kiwi", 2);
            prices(one).evict("kiwi");
            one.bean(Identities.class).invalidateId("eve");
            one.bean(RateLimits.class).override("Square.draw", hourly(7));
            assertThatExceptionOfType(NexusException.class)
                    .isThrownBy(() -> one.bean(Crons.class).trigger("chime"))
                    .returns(ErrorCode.UNAVAILABLE, NexusException::code);
            Plaza.TICKS.clear();
            await().during(Duration.ofMillis(1200)).until(Plaza.TICKS::isEmpty);

            // Redis comes back with the entry that was evicted meanwhile.
            redis.start();
            wire.mend();
            awaitHealth("UP", one, two);

            assertThat(prices(two).centsAlone("kiwi")).isEqualTo(2);
            assertThat(prices(one).centsAlone("kiwi")).isEqualTo(2);
            assertThat(revoked.awaitClose().code()).isEqualTo(4401);
            awaitLimit(two, "Square.draw", 7);
            assertThat(admitted("/well", 20, one, two)).isEqualTo(7);
            square(one).emitToUser("dee", "after", 2);
            assertThat(far.next().path("type").asString()).isEqualTo("after");
            soon().until(() -> !Plaza.TICKS.isEmpty());
        }
    }

    @Test
    void replicaThatGetsNoAnswerServesByItselfAndCatchesUp() {
        Plaza.PRICES.put("lime", 1);
        assertThat(prices(two).centsAlone("lime")).isOne();
        two.bean(RateLimits.class).override("Square.me", hourly(1000));
        wire.stall();
        try {
            assertThat(two.http().get("/me", "Authorization", "Bearer fay").status())
                    .isEqualTo(200);
            assertThat(two.http().get("/actuator/health/cluster").text()).contains("DOWN");
            Plaza.PRICES.put("lime", 2);
            prices(two).evict("lime");
        } finally {
            wire.mend();
        }
        awaitHealth("UP", two);
        assertThat(prices(two).centsAlone("lime")).isEqualTo(2);
        soon().until(() -> prices(one).centsAlone("lime") == 2);
    }
}
