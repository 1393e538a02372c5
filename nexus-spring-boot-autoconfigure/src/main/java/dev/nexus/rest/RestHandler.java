package dev.nexus.rest;

import dev.nexus.Transport;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.pipeline.RequestThread;
import dev.nexus.server.internal.HttpOrigin;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.OperationHandler;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.Route;
import java.util.function.Function;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Serves one REST route. */
final class RestHandler implements OperationHandler {

    private final OperationPipeline pipeline;
    private final Exposure.Rest exposure;
    private final Function<ServerWebExchange, Mono<Input>> input;
    private final HttpOrigins origins;
    private final ProblemResponses problems;
    private final ResultResponses responses;

    RestHandler(
            OperationPipeline pipeline,
            Exposure.Rest exposure,
            RequestInputs inputs,
            HttpOrigins origins,
            ProblemResponses problems) {
        this.pipeline = pipeline;
        this.exposure = exposure;
        this.input = inputs.reader(pipeline.operation().signature(), exposure);
        this.origins = origins;
        this.problems = problems;
        this.responses = new ResultResponses(
                origins.host(),
                pipeline.callWriter(),
                exposure.statusOf(pipeline.operation().result()));
    }

    @Override
    public Operation operation() {
        return pipeline.operation();
    }

    Route route() {
        return new Route(
                exposure.method(),
                exposure.path(),
                Route.Kind.PLAIN,
                pipeline.operation().where(),
                this);
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        HttpOrigin origin = origins.of(exchange, Transport.REST);
        RequestThread thread = operation().blocking() ? origin.requestThread() : null;
        if (thread != null) {
            // It stays until the answer is out, a download's too.
            thread.hold();
        }
        Mono<Void> response = pipeline.call(origin, input.apply(exchange))
                .defaultIfEmpty(ResultResponses.NO_BODY)
                .flatMap(value -> responses.write(exchange, origin.chosenStatus(), value))
                .onErrorResume(failure -> problems.write(exchange, failure));
        return MultipartBodies.withCleanUp(exchange, response);
    }
}
