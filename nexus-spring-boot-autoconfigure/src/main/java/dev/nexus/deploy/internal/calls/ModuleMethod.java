package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.pipeline.CallOnThread;
import dev.nexus.deploy.internal.peers.PeerRequest;
import io.micrometer.observation.Observation;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;
import tools.jackson.databind.JsonNode;

/** One handler as another module calls it. All but the {@link Link} is the same in the monolith and between units. */
final class ModuleMethod {

    private final Operation operation;
    private final CallParties parties;
    private final Link link;
    private final boolean mono;
    private final boolean optional;
    private final CallArguments arguments;
    private final Supplier<WireForm> form;
    private final Function<JsonNode, @Nullable Object> results;

    ModuleMethod(Operation operation, WireForms forms, CallJson json, CallParties parties, Link link) {
        this.operation = operation;
        this.parties = parties;
        this.link = link;
        this.arguments = new CallArguments(operation, json);
        // A handler that cannot cross is a fault only if it is called.
        this.form = SingletonSupplier.of(() -> forms.of(operation));
        this.results = json.resultReader(operation);
        ResolvableType type = ResolvableType.forMethodParameter(
                new MethodParameter(operation.handler().method(), -1),
                operation.handler().owner());
        this.mono = Mono.class.isAssignableFrom(type.toClass());
        ResolvableType held = operation.result().delivery() == Result.Delivery.LATER
                ? type.as(mono ? Mono.class : CompletionStage.class).getGeneric(0)
                : type;
        this.optional = held.toClass() == Optional.class;
    }

    static IllegalStateException cannotCross(String where, String reason, String remedy) {
        return new IllegalStateException(
                where + " is in a module that may run in another unit, and this call could not cross a network: "
                        + reason + ". " + remedy);
    }

    @Nullable
    Object call(String module, @Nullable Object[] values) {
        Result result = operation.result();
        boolean blocking = result.delivery() == Result.Delivery.DIRECT;
        Assert.state(
                !blocking || !Schedulers.isInNonBlockingThread(),
                () -> operation.where()
                        + " is in a module that may run in another unit, so calling it blocks, and this thread must not. Call it from a plain handler, or have it return a Mono.");
        WireForm wire = form.get();
        Call onThread = CallOnThread.get();
        Observation observation = ObservationThreadLocalAccessor.getInstance().getValue();
        Mono<Object> value = Mono.deferContextual(context -> {
            Call outer = context.getOrDefault(Call.class, onThread);
            Observation parent = context.getOrDefault(ObservationThreadLocalAccessor.KEY, observation);
            CallArguments.Encoded encoded = arguments.encode(values, outer);
            PeerRequest request = wire.request(encoded.tree());
            // Nothing else of the caller's context, such as its transaction, could reach another process.
            Context carried = parent == null ? Context.empty() : Context.of(ObservationThreadLocalAccessor.KEY, parent);
            return parties.of(module, operation.module().name(), outer)
                    .flatMap(party -> link.send(new Link.Outbound(wire, request, encoded, party, blocking))
                            .contextWrite(ignored -> carried))
                    .mapNotNull(results);
        });
        return shaped(value);
    }

    private @Nullable Object shaped(Mono<Object> value) {
        Mono<Object> present = optional ? value.<Object>map(Optional::of).defaultIfEmpty(Optional.empty()) : value;
        return switch (operation.result().delivery()) {
            case STREAM -> value.flatMapIterable(items -> (List<?>) items);
            case DIRECT -> present.block();
            case LATER -> mono ? present : present.toFuture();
        };
    }
}
