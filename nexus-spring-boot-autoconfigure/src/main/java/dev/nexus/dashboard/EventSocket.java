package dev.nexus.dashboard;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.web.reactive.socket.CloseStatus;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.WebSocketService;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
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
    private static final Duration TICK = Duration.ofMillis(200);

    private final WebSocketService sockets = new HandshakeWebSocketService();
    private final Semaphore places = new Semaphore(MAX_VIEWERS);
    private final String instance;
    private final TraceBuffer buffer;
    private final Supplier<TrafficGauge> gauges;
    private final Shutdown shutdown;

    EventSocket(String instance, TraceBuffer buffer, Supplier<TrafficGauge> gauges, Shutdown shutdown) {
        this.instance = instance;
        this.buffer = buffer;
        this.gauges = gauges;
        this.shutdown = shutdown;
    }

    Mono<Void> open(ServerWebExchange exchange, Caller viewer) {
        ApiRoutes.checkMethod(exchange, HttpMethod.GET);
        Long since = Parameters.of(exchange.getRequest(), viewer, Map.of(), new byte[0])
                .optional("since", Long.class);
        if (!"websocket".equalsIgnoreCase(exchange.getRequest().getHeaders().getUpgrade())) {
            throw NexusException.invalid("This path is a WebSocket");
        }
        return sockets.handleRequest(exchange, session -> {
            if (!places.tryAcquire()) {
                return session.close(
                        CloseStatus.SERVICE_OVERLOAD.withReason("There are " + MAX_VIEWERS + " viewers already"));
            }
            return talk(session, viewer, since).doFinally(signal -> places.release());
        });
    }

    private Mono<Void> talk(WebSocketSession session, Caller viewer, @Nullable Long since) {
        Flux<Object> frames = Mono.fromSupplier(() -> new Feed(buffer, gauges.get(), since))
                .subscribeOn(Schedulers.boundedElastic())
                .flatMapMany(feed -> Flux.interval(TICK)
                        .onBackpressureDrop()
                        .publishOn(Schedulers.boundedElastic(), 1)
                        .concatMapIterable(tick -> feed.next(), 1)
                        .startWith(feed.hello(instance)));
        // Each reason closes the socket itself, since cancelling the reader would close it with no status.
        return Mono.firstWithSignal(
                session.send(frames.map(frame -> session.textMessage(Json.MAPPER.writeValueAsString(frame)))),
                session.receive().then(),
                close(session, viewer.ended().onErrorComplete(), CloseStatus.POLICY_VIOLATION),
                close(session, shutdown.begun(), CloseStatus.GOING_AWAY));
    }

    private static Mono<Void> close(WebSocketSession session, Mono<Void> reason, CloseStatus status) {
        return reason.then(Mono.defer(() -> session.close(status)));
    }
}
