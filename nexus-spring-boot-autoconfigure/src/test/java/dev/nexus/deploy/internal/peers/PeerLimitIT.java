package dev.nexus.deploy.internal.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nexus.NexusException;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.modules.ModuleBeans;
import dev.nexus.deploy.internal.modules.Placement;
import io.micrometer.observation.ObservationRegistry;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.http.HttpMethod;
import org.springframework.mock.env.MockEnvironment;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.netty.DisposableServer;
import reactor.netty.http.server.HttpServer;

class PeerLimitIT {

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Sinks.Empty<Void> gate = Sinks.empty();
    private final AtomicInteger arrived = new AtomicInteger();

    private DisposableServer replica;
    private Peers peers;
    private Peer peer;

    @BeforeEach
    void start() {
        replica = HttpServer.create()
                .host("127.0.0.1")
                .route(routes -> routes.get("/held", (request, response) -> {
                            arrived.incrementAndGet();
                            return gate.asMono();
                        })
                        .get(
                                "/bytes/{count}",
                                (request, response) -> response.sendByteArray(
                                        Mono.just(new byte[Integer.parseInt(request.param("count"))]))))
                .bindNow();
        String file = """
                deployments:
                  till-svc: {owns: [till]}
                peers:
                  till-svc: {urls: ["http://127.0.0.1:%d"], timeout: 60s}
                """.formatted(replica.port());
        DefaultListableBeanFactory beans = new DefaultListableBeanFactory();
        Placement placement = new Placement(
                new DeployFile(new ByteArrayResource(file.getBytes(StandardCharsets.UTF_8)), new MockEnvironment()),
                new ModuleBeans(beans),
                beans);
        peers = new Peers(placement, null, ObservationRegistry.NOOP);
        peer = Objects.requireNonNull(peers.named("till-svc", new WiringProblems()));
    }

    @AfterEach
    void stop() {
        peers.close();
        replica.disposeNow();
    }

    @Test
    void replicaGets500ConnectionsAnd2000CallsWaitForOne() {
        CompletableFuture<List<String>> connected = hold(500).collectList().toFuture();
        await().atMost(PATIENCE).until(() -> arrived.get() == 500);
        List<String> outcomes = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> waiting =
                hold(2001).doOnNext(outcomes::add).then().toFuture();
        await().atMost(PATIENCE).until(() -> !outcomes.isEmpty());
        assertThat(arrived).hasValue(500);

        gate.tryEmitEmpty().orThrow();

        assertThat(connected.join()).containsOnly("answered");
        waiting.join();
        assertThat(outcomes).filteredOn(outcome -> !outcome.equals("answered")).containsExactly("UNAVAILABLE");
    }

    @Test
    void answerMayHave64Megabytes() {
        assertThat(get("/bytes/" + (64 << 20)).block()).isEqualTo(64 << 20);
        assertThatThrownBy(get("/bytes/" + ((64 << 20) + 1))::block).hasStackTraceContaining("more than 64 MB");
    }

    private Flux<String> hold(int calls) {
        Mono<String> call = get("/held")
                .thenReturn("answered")
                .onErrorResume(
                        NexusException.class,
                        failure -> Mono.just(failure.code().name()));
        return Flux.range(0, calls).flatMap(i -> call, calls);
    }

    private Mono<Integer> get(String path) {
        PeerRequest request = new PeerRequest("GET " + path, HttpMethod.GET, path, null, true);
        return peer.send(request, Map.of(), null, response -> response.body().length);
    }
}
