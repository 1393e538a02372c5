package dev.nexus.graphql;

import dev.nexus.core.pipeline.Failures;
import graphql.ExecutionResult;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.reactivestreams.Publisher;
import org.springframework.graphql.execution.SubscriptionPublisherException;
import org.springframework.http.CacheControl;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Writes results as server-sent events, in the "distinct connections" mode of the graphql-sse protocol. */
final class EventStream {

    private static final Duration DEFAULT_HEARTBEAT = Duration.ofSeconds(15);
    private static final String HEARTBEAT = ":\n\n";
    private static final String COMPLETE = "event:complete\ndata:\n\n";

    private final Endpoints endpoints;
    private final Duration heartbeat;

    EventStream(Endpoints endpoints) {
        this.endpoints = endpoints;
        this.heartbeat =
                Objects.requireNonNullElse(endpoints.boot().getHttp().getSse().getKeepAlive(), DEFAULT_HEARTBEAT);
    }

    /** Returns a subscription's events, or the one result of anything else. */
    static Flux<Map<String, Object>> resultsOf(ExecutionResult result) {
        return result.getData() instanceof Publisher<?> events
                ? Flux.from(events).map(event -> ((ExecutionResult) event).toSpecification())
                : Flux.just(result.toSpecification());
    }

    /** Returns the errors that a stream's failure stands for, as a response. */
    static Mono<Map<String, Object>> failureOf(Throwable failure, Failures failures) {
        return Mono.deferContextual(context -> Mono.just(
                failure instanceof SubscriptionPublisherException resolved
                        ? resolved.toMap()
                        : Endpoints.errorResponse(failures.of(failure, context))));
    }

    Mono<Void> write(ServerHttpResponse response, ExecutionResult result) {
        Flux<Map<String, Object>> results = resultsOf(result);
        if (result.getData() instanceof Publisher<?>) {
            results = results.takeUntilOther(endpoints.shutdown().begun());
        }
        Flux<String> events = results.onErrorResume(failure -> failureOf(failure, endpoints.failures()))
                .map(next ->
                        "event:next\ndata:" + new String(endpoints.json().write(next), StandardCharsets.UTF_8) + "\n\n")
                .concatWithValues(COMPLETE);
        Flux<String> heartbeats = Flux.interval(heartbeat).onBackpressureDrop().map(tick -> HEARTBEAT);
        response.getHeaders().setContentType(MediaType.TEXT_EVENT_STREAM);
        response.getHeaders().setCacheControl(CacheControl.noCache());
        // The first heartbeat sends the headers, however long the first event takes.
        return response.writeAndFlushWith(Flux.merge(1, events, heartbeats)
                .takeUntil(COMPLETE::equals)
                .startWith(HEARTBEAT)
                .map(text -> Mono.just(response.bufferFactory().wrap(text.getBytes(StandardCharsets.UTF_8)))));
    }
}
