package dev.nexus.core.pipeline;

import reactor.core.publisher.Mono;

/** One stage of a pipeline, with all those after it. */
@FunctionalInterface
public interface Step {

    /** Gives the handler's value, nothing if it has none, or the {@code Flux} of a stream. */
    Mono<Object> run(ActiveCall call);
}
