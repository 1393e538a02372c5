package dev.nexus.auth.security;

import dev.nexus.NexusException;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.auth.security.internal.Authentications;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.ActiveCall;
import dev.nexus.core.pipeline.Step;
import dev.nexus.core.pipeline.StepSource;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.reactivestreams.Publisher;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authorization.method.AuthorizationAdvisor;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * Answers {@code UNAUTHENTICATED} when Spring Security denies an anonymous caller, as its own filters would. Where
 * method security is used without a filter chain, it also shows it the caller, which is otherwise the bridge's job.
 */
final class DenialSteps implements StepSource {

    private final ListableBeanFactory beans;

    DenialSteps(ListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Stage stage() {
        return Stage.IDENTIFIED;
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        boolean bridged = beans.getBeanNamesForType(SecurityBridge.class).length > 0;
        if (!bridged && beans.getBeanNamesForType(AuthorizationAdvisor.class).length == 0) {
            return next;
        }
        boolean stream = operation.result().isStream();
        Step identified = bridged ? next : showingCaller(next, stream);
        return call -> {
            if (call.caller().identity() != null) {
                return identified.run(call);
            }
            Mono<Object> result = identified.run(call).onErrorMap(DenialSteps::isDenial, denial -> challenge(call));
            return stream
                    ? result.map(items -> Flux.from((Publisher<?>) items)
                            .onErrorMap(DenialSteps::isDenial, denial -> challenge(call)))
                    : result;
        };
    }

    private static Step showingCaller(Step next, boolean stream) {
        return call -> {
            UnaryOperator<Context> caller =
                    context -> Authentications.addTo(context, call.caller().identity());
            Mono<Object> result = next.run(call).contextWrite(caller);
            return stream ? result.map(items -> Flux.from((Publisher<?>) items).contextWrite(caller)) : result;
        };
    }

    private static boolean isDenial(Throwable failure) {
        return failure instanceof AccessDeniedException;
    }

    private static NexusException challenge(ActiveCall call) {
        return NexusException.unauthenticated(
                Objects.requireNonNullElse(call.caller().refusal(), "Authentication is required"));
    }
}
