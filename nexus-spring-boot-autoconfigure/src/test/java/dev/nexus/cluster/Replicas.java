package dev.nexus.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.ratelimit.Limit;
import dev.nexus.ratelimit.RateLimit;
import dev.nexus.ratelimit.RateLimits;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import dev.nexus.support.SocketClient;
import dev.nexus.ws.WsHub;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.TestInstance;

/** Two instances of {@link Plaza} on one Redis. */
@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class Replicas {

    protected final String name = "plaza " + UUID.randomUUID();
    protected RunningApp one;
    protected RunningApp two;

    @AfterAll
    void stopReplicas() {
        Stream.of(one, two).filter(Objects::nonNull).forEach(RunningApp::close);
    }

    protected static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(20)).atMost(Duration.ofSeconds(30));
    }

    protected static WsHub.Emitter square(RunningApp app) {
        return app.bean(WsHub.class).on("/square");
    }

    protected static SocketClient connect(RunningApp app, String path, String token) {
        return SocketClient.connect(app.port(), path, "Authorization", "Bearer " + token);
    }

    protected static Plaza.Prices prices(RunningApp app) {
        return app.bean(Plaza.Prices.class);
    }

    protected static long admitted(String path, int calls, RunningApp... apps) {
        List<CompletableFuture<Http.Reply>> replies = IntStream.range(0, calls)
                .mapToObj(i -> apps[i % apps.length].http().startGet(path))
                .toList();
        assertThat(replies).extracting(reply -> reply.join().status()).isSubsetOf(204, 429);
        return replies.stream().filter(reply -> reply.join().status() == 204).count();
    }

    protected static Limit hourly(int calls) {
        return new Limit(calls, Duration.ofHours(1), 0, RateLimit.Per.ALL);
    }

    protected static void awaitLimit(RunningApp app, String operation, int calls) {
        soon().until(() -> app.bean(RateLimits.class).list().stream()
                .anyMatch(entry ->
                        entry.name().equals(operation) && entry.effective().limit() == calls));
    }
}
