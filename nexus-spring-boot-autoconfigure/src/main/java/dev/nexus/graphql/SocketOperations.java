package dev.nexus.graphql;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.engine.RequestScope;
import graphql.ExecutionResult;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.WebGraphQlResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/** The operations that are running on one graphql-ws connection. */
final class SocketOperations {

    private final SocketInfo socket;
    private final Origin origin;
    private final WebGraphQlHandler handler;
    private final Endpoints endpoints;
    private final Map<String, Sinks.Empty<Void>> running = new ConcurrentHashMap<>();

    SocketOperations(SocketInfo socket, Origin origin, WebGraphQlHandler handler, Endpoints endpoints) {
        this.socket = socket;
        this.origin = origin;
        this.handler = handler;
        this.endpoints = endpoints;
    }

    boolean isRunning(String id) {
        return running.containsKey(id);
    }

    /** Returns the messages that answer one {@code subscribe}. */
    Flux<Map<String, Object>> start(String id, @Nullable Object payload) {
        int limit = endpoints.limits().maxOperationsPerSocket();
        if (running.size() >= limit) {
            String message = "A connection may have %d operations running".formatted(limit);
            return failed(id, new NexusException(ErrorCode.TOO_MANY_REQUESTS, message))
                    .flux();
        }
        Sinks.Empty<Void> cancelled = Sinks.empty();
        running.put(id, cancelled);
        Mono<WebGraphQlResponse> response =
                Mono.defer(() -> handler.handleRequest(socket.request(id, RequestParameters.checked(payload))));
        return RequestScope.around(response, origin)
                .flatMapMany(answer -> messages(id, answer.getExecutionResult()))
                .onErrorResume(failure -> failed(id, failure))
                // The client may use the id again as soon as it has the last message.
                .doOnNext(message -> {
                    if (!"next".equals(message.get("type"))) {
                        running.remove(id, cancelled);
                    }
                })
                .takeUntilOther(cancelled.asMono());
    }

    void cancel(String id) {
        Sinks.Empty<Void> cancelled = running.remove(id);
        if (cancelled != null) {
            cancelled.tryEmitEmpty();
        }
    }

    private Flux<Map<String, Object>> messages(String id, ExecutionResult result) {
        if (!result.isDataPresent()) {
            return Flux.just(error(id, result.toSpecification()));
        }
        Flux<Map<String, Object>> next =
                EventStream.resultsOf(result).map(payload -> Map.of("id", id, "type", "next", "payload", payload));
        Mono<Map<String, Object>> complete = Mono.just(Map.of("id", id, "type", "complete"));
        if (!(result.getData() instanceof Publisher<?>)) {
            return next.concatWith(complete);
        }
        // A client subscribes again after a close, but not after "complete", so that is withheld at shutdown.
        Mono<Void> shutdown = endpoints.shutdown().begun();
        return next.takeUntilOther(shutdown).concatWith(complete.takeUntilOther(shutdown));
    }

    private Mono<Map<String, Object>> failed(String id, Throwable failure) {
        return EventStream.failureOf(failure, endpoints.failures()).map(response -> error(id, response));
    }

    private static Map<String, Object> error(String id, Map<String, Object> response) {
        return Map.of("id", id, "type", "error", "payload", response.getOrDefault("errors", List.of()));
    }
}
