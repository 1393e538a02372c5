package dev.nexus.graphql;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.ReactiveSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.WebSocketGraphQlInterceptor;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;
import reactor.util.concurrent.Queues;

/**
 * One connection that speaks graphql-transport-ws. Unlike Spring's handler, it reads JSON as the other transports do,
 * cancels any kind of operation, and lets queries and mutations finish at shutdown.
 */
final class GraphQlSocket {

    private static final Closure INVALID_MESSAGE = new Closure(4400, "Invalid message");
    private static final Closure UNAUTHORIZED = new Closure(4401, "Unauthorized");
    private static final Closure TRY_AGAIN = new Closure(1013, "The token cannot be checked");
    private static final Closure INIT_TIMEOUT = new Closure(4408, "Connection initialisation timeout");
    private static final Closure ID_IN_USE = new Closure(4409, "Subscriber already exists");
    private static final Closure SECOND_INIT = new Closure(4429, "Too many initialisation requests");
    private static final Closure NOT_READING = new Closure(1008, "Too many unread replies");
    private static final Closure GOING_AWAY = new Closure(1001, "");

    /** How many messages may wait for their replies to start, and how many short replies may be under way. */
    private static final int BACKLOG = 256;

    private final ReactiveSocket socket;
    private final SocketCaller origin;
    private final Sinks.One<Caller> identified = Sinks.one();
    private final SocketInfo info;
    private final WebSocketGraphQlInterceptor interceptor;
    private final SocketOperations operations;
    private final Endpoints endpoints;
    private final Sinks.Many<Publisher<Map<String, Object>>> replies = Sinks.many()
            .unicast()
            .onBackpressureBuffer(
                    Queues.<Publisher<Map<String, Object>>>get(BACKLOG).get());
    private volatile @Nullable Map<String, Object> initPayload;
    private volatile boolean acknowledged;

    GraphQlSocket(
            ReactiveSocket socket,
            SocketInfo info,
            SocketCaller origin,
            WebGraphQlHandler handler,
            Endpoints endpoints) {
        this.origin = origin;
        this.socket = socket;
        this.info = info;
        this.interceptor = handler.getWebSocketInterceptor();
        this.operations = new SocketOperations(info, origin, handler, endpoints);
        this.endpoints = endpoints;
    }

    /** Ends when the connection does, which cancels whatever is running. */
    Mono<Void> run() {
        socket.closeCode().subscribe(this::onClosed);
        Mono<Void> reading = socket.receive().concatMap(this::onMessage).then();
        Flux<byte[]> messages = replies.asFlux()
                .takeUntilOther(endpoints.shutdown().begun())
                .flatMap(reply -> reply, endpoints.limits().maxOperationsPerSocket() + BACKLOG, 1)
                .map(endpoints.json()::write);
        Mono<Void> writing = socket.send(messages).then(socket.close(GOING_AWAY));
        Mono<Void> waitingForInit = Mono.delay(endpoints.boot().getWebsocket().getConnectionInitTimeout())
                .flatMap(tick -> initPayload == null ? socket.close(INIT_TIMEOUT) : Mono.never());
        Mono<Void> identityEnded = identified
                .asMono()
                .flatMap(Caller::ended)
                .onErrorResume(
                        reason -> socket.close(new Closure(UNAUTHORIZED.code(), String.valueOf(reason.getMessage()))));
        return Mono.firstWithSignal(writing, reading, waitingForInit, identityEnded);
    }

    private Mono<Void> onMessage(String text) {
        Map<?, ?> message = parse(text);
        Object id = message.get("id");
        Object payload = message.get("payload");
        return switch (String.valueOf(message.get("type"))) {
            case "connection_init" -> onInit(payload);
            case "ping" -> reply(Mono.just(Map.of("type", "pong")));
            case "pong" -> Mono.empty();
            case "subscribe" -> id instanceof String name ? onSubscribe(name, payload) : socket.close(INVALID_MESSAGE);
            case "complete" -> id instanceof String name ? onComplete(name) : socket.close(INVALID_MESSAGE);
            default -> socket.close(INVALID_MESSAGE);
        };
    }

    private Map<?, ?> parse(String text) {
        try {
            return endpoints.json().read(text) instanceof Map<?, ?> message ? message : Map.of();
        } catch (NexusException e) {
            return Map.of();
        }
    }

    /** Later messages wait for the interceptor, so a client need not wait for the acknowledgement. */
    @SuppressWarnings("unchecked")
    private Mono<Void> onInit(@Nullable Object given) {
        if (initPayload != null) {
            return socket.close(SECOND_INIT);
        }
        Map<String, Object> payload = given instanceof Map<?, ?> ? (Map<String, Object>) given : Map.of();
        initPayload = payload;
        return origin.initialise(payload)
                .then(Mono.defer(() -> interceptor.handleConnectionInitialization(info, payload)))
                .defaultIfEmpty(Map.of())
                .flatMap(answer -> {
                    acknowledged = true;
                    identified.emitValue(origin.current(), Sinks.EmitFailureHandler.FAIL_FAST);
                    return reply(keepAlive().startWith(List.of(Map.of("type", "connection_ack", "payload", answer))));
                })
                .onErrorResume(refusal -> socket.close(
                        refusal instanceof NexusException own && own.code() == ErrorCode.UNAVAILABLE
                                ? TRY_AGAIN
                                : UNAUTHORIZED));
    }

    private Flux<Map<String, Object>> keepAlive() {
        Duration period = endpoints.boot().getWebsocket().getKeepAlive();
        return period == null
                ? Flux.empty()
                : Flux.interval(period)
                        .onBackpressureDrop()
                        .takeUntilOther(endpoints.shutdown().begun())
                        .map(tick -> Map.of("type", "ping"));
    }

    private Mono<Void> onSubscribe(String id, @Nullable Object payload) {
        if (!acknowledged) {
            return socket.close(UNAUTHORIZED);
        }
        return operations.isRunning(id) ? socket.close(ID_IN_USE) : reply(operations.start(id, payload));
    }

    private Mono<Void> onComplete(String id) {
        operations.cancel(id);
        return interceptor.handleCancelledSubscription(info, id);
    }

    private Mono<Void> reply(Publisher<Map<String, Object>> reply) {
        return replies.tryEmitNext(reply) == Sinks.EmitResult.FAIL_OVERFLOW ? socket.close(NOT_READING) : Mono.empty();
    }

    private void onClosed(int code) {
        Map<String, Object> payload = initPayload;
        if (payload != null) {
            interceptor.handleConnectionClosed(info, code, payload);
        }
    }
}
