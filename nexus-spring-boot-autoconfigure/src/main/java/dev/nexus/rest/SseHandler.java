package dev.nexus.rest;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.CallFailure;
import dev.nexus.core.pipeline.Failures;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.server.internal.HttpOrigin;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.OperationHandler;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.ResponseClaim;
import dev.nexus.server.internal.Route;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Serves one stream of server-sent events. A failure is a problem response if nothing has been sent, and else an
 * {@code error} event.
 */
final class SseHandler implements OperationHandler {

    private static final Object END = new Object();

    private final OperationPipeline pipeline;
    private final Exposure.Sse exposure;
    private final Function<ServerWebExchange, Mono<Input>> input;
    private final HttpOrigins origins;
    private final ProblemResponses problems;
    private final Failures failures;
    private final SseFrames frames;
    private final Flux<Object> heartbeats;

    SseHandler(
            OperationPipeline pipeline,
            Exposure.Sse exposure,
            RequestInputs inputs,
            HttpOrigins origins,
            ProblemResponses problems,
            Failures failures,
            SseProperties properties) {
        this.pipeline = pipeline;
        this.exposure = exposure;
        this.input = inputs.reader(pipeline.operation().signature(), exposure);
        this.origins = origins;
        this.problems = problems;
        this.failures = failures;
        this.frames = new SseFrames(pipeline.writer());
        // The first one sends the headers, so that a client knows that it is connected before any event.
        this.heartbeats = Flux.interval(properties.heartbeat())
                .onBackpressureDrop()
                .startWith(0L)
                .map(tick -> SseFrames.heartbeat());
    }

    @Override
    public Operation operation() {
        return pipeline.operation();
    }

    Route route() {
        return new Route(
                HttpMethod.GET,
                exposure.path(),
                Route.Kind.EVENT_STREAM,
                pipeline.operation().where(),
                this);
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        HttpOrigin origin = origins.of(exchange, Transport.SSE);
        return pipeline.open(origin, input.apply(exchange))
                .flatMap(items -> withHeartbeats(exchange, items)
                        .switchOnFirst((first, all) -> first.get() instanceof CallFailure failure
                                ? Mono.<Void>error(failure)
                                : send(exchange, origin, all))
                        .then())
                .onErrorResume(failure -> problems.write(exchange, failure));
    }

    /** A failure travels as an element, since an error signal would overtake the events before it. */
    private Flux<Object> withHeartbeats(ServerWebExchange exchange, Flux<Object> items) {
        Flux<Object> events = items.<Object>map(frames::event)
                .doOnNext(event -> ResponseClaim.STREAM.take(exchange))
                .onErrorResume(thrown -> Mono.deferContextual(context -> Mono.just(failures.of(thrown, context))))
                .concatWithValues(END);
        return Flux.merge(events, heartbeats.filter(beat -> ResponseClaim.STREAM.take(exchange)))
                .takeWhile(element -> !END.equals(element));
    }

    private Mono<Void> send(ServerWebExchange exchange, HttpOrigin origin, Flux<Object> elements) {
        ServerHttpResponse response = exchange.getResponse();
        if (origin.chosenStatus() != 0) {
            response.setRawStatusCode(origin.chosenStatus());
        }
        response.getHeaders().set(HttpHeaders.CONTENT_TYPE, "text/event-stream;charset=UTF-8");
        response.getHeaders().setCacheControl("no-cache");
        // Keeps nginx from holding events back.
        response.getHeaders().set("X-Accel-Buffering", "no");
        return response.writeAndFlushWith(elements.map(element -> {
            byte[] frame = element instanceof CallFailure failure
                    ? SseFrames.error(problems.body(exchange, failure))
                    : (byte[]) element;
            return Mono.just(response.bufferFactory().wrap(frame));
        }));
    }
}
