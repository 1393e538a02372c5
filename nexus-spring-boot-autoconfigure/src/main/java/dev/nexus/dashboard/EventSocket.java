package dev.nexus.dashboard;

import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.ReactiveSocket;
import dev.nexus.server.internal.socket.SocketUpgrader;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/**
 * Sends viewers what happens. Each viewer reads the buffer at its own pace, and requests never learn of it, so one that
 * is slow only misses what has been overwritten meanwhile.
 */
final class EventSocket {

    private static final int MAX_VIEWERS = 32;
    private static final int MAX_MESSAGE_SIZE = 64 * 1024;
    private static final Duration TICK = Duration.ofMillis(200);

    private final SocketUpgrader upgrader;
    private final Semaphore places = new Semaphore(MAX_VIEWERS);
    private final String instance;
    private final TraceBuffer buffer;
    private final Supplier<TrafficGauge> gauges;
    private final Shutdown shutdown;

    EventSocket(
            String instance,
            TraceBuffer buffer,
            Supplier<TrafficGauge> gauges,
            Shutdown shutdown,
            SocketUpgrader upgrader) {
        this.upgrader = upgrader;
        this.instance = instance;
        this.buffer = buffer;
        this.gauges = gauges;
        this.shutdown = shutdown;
    }

    Mono<Void> open(ServerWebExchange exchange, Caller viewer) {
        ApiRoutes.checkMethod(exchange, HttpMethod.GET);
        Long since = Parameters.of(exchange.getRequest(), viewer, Map.of(), new byte[0])
                .optional("since", Long.class);
        return ReactiveSocket.serve(upgrader, exchange, MAX_MESSAGE_SIZE, null, socket -> {
            if (!places.tryAcquire()) {
                return socket.close(new Closure(1013, "There are " + MAX_VIEWERS + " viewers already"));
            }
            return talk(socket, viewer, since).doFinally(signal -> places.release());
        });
    }

    private Mono<Void> talk(ReactiveSocket socket, Caller viewer, @Nullable Long since) {
        Flux<Object> frames = Mono.fromSupplier(() -> new Feed(buffer, gauges.get(), since))
                .subscribeOn(Schedulers.boundedElastic())
                .flatMapMany(feed -> Flux.interval(TICK)
                        .onBackpressureDrop()
                        .publishOn(Schedulers.boundedElastic(), 1)
                        .concatMapIterable(tick -> feed.next(), 1)
                        .startWith(feed.hello(instance)));
        return Mono.firstWithSignal(
                socket.send(frames.map(Json.MAPPER::writeValueAsBytes)),
                socket.receive().then(),
                viewer.ended().onErrorComplete().then(socket.close(new Closure(1008, ""))),
                shutdown.begun().then(socket.close(new Closure(1001, ""))));
    }
}
