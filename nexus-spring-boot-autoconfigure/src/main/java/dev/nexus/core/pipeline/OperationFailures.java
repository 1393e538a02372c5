package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.catalog.DeclaredError;
import dev.nexus.core.catalog.Operation;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.springframework.web.ErrorResponse;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;
import tools.jackson.databind.json.JsonMapper;

/** Makes the failures of one operation, with its typed errors and the application's advice. */
final class OperationFailures {

    private static final ContextSnapshotFactory THREAD_LOCALS =
            ContextSnapshotFactory.builder().build();

    private final Operation operation;
    private final Failures failures;
    private final JsonMapper mapper;
    private final Workers workers;
    private volatile @Nullable Advice advice;

    OperationFailures(Operation operation, Failures failures, JsonMapper mapper, Workers workers) {
        this.operation = operation;
        this.failures = failures;
        this.mapper = mapper;
        this.workers = workers;
    }

    void follow(@Nullable Advice found) {
        this.advice = found;
    }

    CallFailure outsideCall(Throwable thrown, ContextView context) {
        return failures.of(thrown, context);
    }

    /** Ends a call. The result fails with a {@link CallFailure}, at once unless advice has to run. */
    <T> Mono<T> end(ActiveCall call, Throwable thrown) {
        return Mono.defer(() -> settle(call, Failures.unwrap(thrown)))
                .onErrorResume(broken -> Mono.just(failures.of(broken, call.toString(), call.traceId())))
                .flatMap(failure -> Mono.error(observed(call, failure)));
    }

    /** Stopping an observation runs the application's handlers, and the caller needs an answer even if they throw. */
    private CallFailure observed(ActiveCall call, CallFailure failure) {
        try {
            return call.fail(failures, failure);
        } catch (RuntimeException | Error e) {
            return failures.of(e, call.toString(), failure.traceId());
        }
    }

    private Mono<CallFailure> settle(ActiveCall call, Throwable cause) {
        if (cause instanceof CallFailure settled) {
            return Mono.just(settled);
        }
        CallFailure plain = describe(cause, call.traceId());
        Advice own = advice;
        // To a module, a NexusException is the contract. The advice gets its turn when the caller's call fails.
        Mono<Advice.Response> answer =
                own == null || (call.origin().moduleCall() != null && cause instanceof NexusException)
                        ? null
                        : own.answer(call, plain, (blocking, work) -> run(call, blocking, work));
        if (answer == null) {
            return Mono.just(logged(call, plain));
        }
        return call.caller()
                .around(answer)
                .map(response -> advised(call, plain, response))
                .switchIfEmpty(Mono.fromSupplier(() -> logged(call, plain)));
    }

    private CallFailure describe(Throwable cause, @Nullable String traceId) {
        CallFailure failure = Failures.map(cause, traceId);
        if (failure.code() == ErrorCode.INTERNAL) {
            return failure;
        }
        try {
            return failure.with(particularsOf(cause));
        } catch (RuntimeException | Error e) {
            IllegalStateException unwritable = new IllegalStateException(
                    "The details of " + cause.getClass().getName() + " cannot be written as JSON", e);
            unwritable.addSuppressed(cause);
            throw unwritable;
        }
    }

    private Particulars particularsOf(Throwable cause) {
        if (cause instanceof Particulars.Carrier carrier) {
            Particulars carried = carrier.particulars();
            return operation.errors().stream().anyMatch(error -> error.reason().equals(carried.reason()))
                    ? carried
                    : Particulars.NONE.withProblem(carried.problem());
        }
        Map<String, Object> problem =
                cause instanceof ErrorResponse response ? PlainJson.membersOf(response.getBody(), mapper) : Map.of();
        DeclaredError error = operation.errorFor(cause);
        return error == null
                ? Particulars.NONE.withProblem(problem)
                : new Particulars(
                        error.reason(), PlainJson.object(error.writer().writeValueAsBytes(cause)), problem);
    }

    private CallFailure advised(ActiveCall call, CallFailure plain, Advice.Response response) {
        boolean sentAsItIs = call.origin().moduleCall() == null
                && (call.transport() == Transport.REST || call.transport() == Transport.SSE);
        CallFailure failure = plain.advised(response, sentAsItIs);
        // Advice that gives a client more than "Internal error" has dealt with the failure.
        return failure.code() == ErrorCode.INTERNAL ? logged(call, failure) : failure;
    }

    private CallFailure logged(ActiveCall call, CallFailure failure) {
        failures.log(failure, call.toString());
        return failure;
    }

    private Mono<Object> run(ActiveCall call, boolean blocking, Callable<@Nullable Object> work) {
        return Mono.deferContextual(context -> {
            Callable<@Nullable Object> scoped = () -> inScope(call, context, work);
            return blocking ? call.offload(workers, scoped) : Mono.fromCallable(scoped);
        });
    }

    @SuppressWarnings("try")
    private static @Nullable Object inScope(ActiveCall call, ContextView context, Callable<@Nullable Object> work)
            throws Exception {
        try (ContextSnapshot.Scope scope = THREAD_LOCALS.setThreadLocalsFrom(context)) {
            return call.<@Nullable Object>asCurrent(work);
        } catch (Error e) {
            throw new ExecutionException(e);
        }
    }
}
