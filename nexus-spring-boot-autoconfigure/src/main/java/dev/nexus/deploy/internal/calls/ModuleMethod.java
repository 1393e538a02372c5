package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.pipeline.CallOnThread;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.core.pipeline.TraceIds;
import dev.nexus.deploy.internal.peers.PeerRequest;
import dev.nexus.server.internal.EventLoops;
import io.micrometer.observation.Observation;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import tools.jackson.databind.JsonNode;

/** One handler as another module calls it. All but the {@link Link} is the same in the monolith and between units. */
final class ModuleMethod {

    private static final Log logger = LogFactory.getLog(ModuleMethod.class);

    private final AtomicBoolean explained = new AtomicBoolean();
    private final Operation operation;
    private final CallParties parties;
    private final Link link;
    private final boolean mono;
    private final boolean optional;
    private final CallArguments arguments;
    private final Supplier<WireForm> form;
    private final Function<JsonNode, @Nullable Object> results;

    ModuleMethod(
            Operation operation,
            CallArguments arguments,
            WireForms forms,
            CallJson json,
            CallParties parties,
            Link link) {
        this.operation = operation;
        this.parties = parties;
        this.link = link;
        this.arguments = arguments;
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
                !blocking || !EventLoops.isCurrent(),
                () -> operation.where()
                        + " is in a module that may run in another unit, so calling it blocks, and this thread must not. Call it from a plain handler, or have it return a Mono.");
        WireForm wire = form.get();
        Call callOnThread = CallOnThread.get();
        OnBehalf behalfOnThread = OnBehalf.onThread();
        Observation observation = ObservationThreadLocalAccessor.getInstance().getValue();
        Mono<Object> answer = Mono.deferContextual(context -> {
            OnBehalf behalf = context.getOrDefault(OnBehalf.class, null);
            // A resolver may run on the thread of the very call whose caller it is finding.
            Call call = context.getOrDefault(Call.class, OnBehalf.OF_ITSELF.equals(behalf) ? null : callOnThread);
            Observation parent = context.getOrDefault(ObservationThreadLocalAccessor.KEY, observation);
            return OutsideCall.find(call, behalf != null ? behalf : behalfOnThread, TraceIds.of(parent))
                    .singleOptional()
                    .flatMap(outer -> send(module, values, wire, outer.orElse(null), parent));
        });
        return shaped(FatalErrors.mono(() -> answer));
    }

    private Mono<Object> send(
            String module,
            @Nullable Object[] values,
            WireForm wire,
            @Nullable Call outer,
            @Nullable Observation parent) {
        boolean blocking = operation.result().delivery() == Result.Delivery.DIRECT;
        CallArguments.Encoded encoded = arguments.encode(values, outer);
        PeerRequest request = wire.request(encoded.tree());
        // Nothing else of the caller's context, such as its transaction, could reach another process.
        Context carried = parent == null ? Context.empty() : Context.of(ObservationThreadLocalAccessor.KEY, parent);
        return parties.of(module, operation.module().name(), outer)
                .flatMap(party -> link.send(new Link.Outbound(wire, request, encoded, party, blocking))
                        .contextWrite(ignored -> carried))
                .doOnError(CalleeFailure.class, failure -> explainRefusal(failure, outer))
                .mapNotNull(results);
    }

    private void explainRefusal(CalleeFailure failure, @Nullable Call outer) {
        if (failure.code() == ErrorCode.UNAUTHENTICATED
                && outer instanceof OutsideCall outside
                && outside.request() == null
                && explained.compareAndSet(false, true)) {
            logger.warn(
                    operation.where()
                            + " refused an anonymous call from a thread that belongs to no call, request or job. Use call.asCurrent(...), set spring.reactor.context-propagation=auto, or make the call from an @AsCron, @AsWorker or @AsStartupTask.");
        }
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
