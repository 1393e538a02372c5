package dev.nexus.auth;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.Step;
import dev.nexus.core.pipeline.StepSource;
import java.util.function.BooleanSupplier;
import org.reactivestreams.Publisher;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Gives each call its caller, and ends a stream when that caller's identity does. */
final class IdentitySteps implements StepSource {

    private final BooleanSupplier hasSource;

    IdentitySteps(BooleanSupplier hasSource) {
        this.hasSource = hasSource;
    }

    @Override
    public Stage stage() {
        return Stage.IDENTITY;
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        if (!hasSource.getAsBoolean()) {
            return next;
        }
        boolean stream = operation.result().isStream();
        return call -> call.origin().caller().flatMap(caller -> {
            // A socket's timer may not have fired yet.
            if (caller.identity() != null && Callers.isExpired(caller.identity())) {
                return Mono.error(NexusException.unauthenticated(Callers.EXPIRED));
            }
            call.identify(caller);
            Mono<Object> result = caller.around(next.run(call));
            return stream
                    ? result.map(items -> Flux.from((Publisher<?>) items)
                            .takeUntilOther(caller.ended())
                            .contextWrite(caller.context()))
                    : result;
        });
    }
}
