package dev.nexus.core.pipeline;

import dev.nexus.core.binding.Binders;
import dev.nexus.core.binding.Sources;
import dev.nexus.core.catalog.Operation;
import io.micrometer.observation.ObservationRegistry;
import org.jspecify.annotations.NullMarked;
import org.springframework.beans.factory.BeanFactory;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import tools.jackson.databind.node.JsonNodeFactory;

/** Opens two package-private parts of a pipeline to the benchmarks, which is why it is in their package. */
@NullMarked
public final class PipelineParts {

    private final Origin origin;
    private final CallObservation.Starter observations;
    private final Step handler;
    private final ActiveCall running;

    public PipelineParts(Operation operation, Origin origin, Binders binders, BeanFactory beans) {
        this.origin = origin;
        this.observations = new CallObservation.Starter(beans.getBean(ObservationRegistry.class), operation);
        this.handler = new HandlerStep(
                operation, operation.handler().target().apply(beans), binders, beans.getBean(Workers.class));
        Input nothing = Input.of(JsonNodeFactory.instance.objectNode());
        this.running = new ActiveCall(
                operation, origin, Mono.just(nothing), observations.start(origin, Context.empty()), null);
    }

    /** Starts and stops one call's observation. */
    public void record() {
        observations.start(origin, Context.empty()).succeeded();
    }

    /** Returns the last step of a call with no arguments: the thread's context is set, and the method is called. */
    public Mono<Object> invoke() {
        return handler.run(running).contextWrite(running::addTo);
    }

    public Sources sources(Input input) {
        return running.sources(input);
    }
}
