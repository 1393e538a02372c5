package dev.nexus.core.pipeline;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.catalog.Operation;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.util.Assert;
import reactor.core.CoreSubscriber;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.util.context.ContextView;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs calls to one operation. Subscribe with the request's Reactor context, which carries the parent observation and
 * the security context. Every failure is a {@link CallFailure}.
 */
public final class OperationPipeline {

    private final Operation operation;
    private final CallObservation.Starter observations;
    private final ResultWriter writer;
    private final ResultWriter callWriter;
    private final OperationFailures failures;
    private final Shutdown shutdown;
    private final int maxCollected;

    private volatile Step steps = call -> Mono.error(NexusException.unavailable("The application is starting"));

    OperationPipeline(
            Operation operation,
            CallObservation.Starter observations,
            JsonMapper mapper,
            OperationFailures failures,
            Shutdown shutdown,
            int maxCollected) {
        this.operation = operation;
        this.observations = observations;
        this.writer = ResultWriter.of(mapper, operation.result());
        this.callWriter = operation.result().isStream() ? ResultWriter.ofList(mapper, operation.result()) : writer;
        this.failures = failures;
        this.shutdown = shutdown;
        this.maxCollected = maxCollected;
    }

    void assemble(Step first, @Nullable Advice advice) {
        failures.follow(advice);
        this.steps = first;
    }

    public Operation operation() {
        return operation;
    }

    /** Returns the writer of one value, or of one item of a stream. */
    public ResultWriter writer() {
        return writer;
    }

    /** Returns the writer of what {@link #call} gives, which for a stream is a list. */
    public ResultWriter callWriter() {
        return callWriter;
    }

    /**
     * Gives the handler's value, with a stream collected into a {@code List}. It is empty for a handler with no result.
     * An absent value is empty on GraphQL, for a topic and for another module, and {@code NOT_FOUND} elsewhere.
     *
     * @param input subscribed to only once the call has been admitted
     */
    public Mono<Object> call(Origin origin, Mono<Input> input) {
        Mono<Object> call = call(origin, input, null, UnaryOperator.identity());
        RequestThread own = operation.blocking() ? origin.requestThread() : null;
        return own == null ? call : own.during(call);
    }

    /**
     * Makes a call for a thread that may block, and runs a plain handler on that very thread. When the time is up the
     * handler is interrupted or cancelled, and once it has returned the call fails with {@code TIMEOUT}.
     */
    public @Nullable Object await(Origin origin, Mono<Input> input, Duration timeout) throws InterruptedException {
        CallingThread thread = new CallingThread();
        Mono<Object> late = Mono.error(() ->
                new NexusException(ErrorCode.TIMEOUT, "The handler took longer than " + timeout.toMillis() + " ms"));
        return thread.await(call(origin, input, thread, result -> result.timeout(timeout, late)));
    }

    /** Does the same with no time limit, in a Reactor context that may hold the parent observation. */
    public @Nullable Object await(Origin origin, Mono<Input> input, ContextView context) throws InterruptedException {
        CallingThread thread = new CallingThread();
        return thread.await(
                call(origin, input, thread, UnaryOperator.identity()).contextWrite(context));
    }

    private Mono<Object> call(
            Origin origin, Mono<Input> input, @Nullable CallingThread thread, UnaryOperator<Mono<Object>> limit) {
        return new Mono<>() {
            @Override
            public void subscribe(CoreSubscriber<? super Object> transport) {
                ActiveCall call;
                try {
                    call = begin(origin, input, transport.currentContext(), thread);
                } catch (RuntimeException | Error e) {
                    Operators.error(transport, e);
                    return;
                }
                Mono<Object> result = run(call);
                boolean stream = operation.result().isStream();
                boolean needsValue = !stream && !operation.result().isVoid() && !takesAbsence(origin);
                new CallEnding(transport, call, failures, needsValue)
                        .await(limit.apply(stream ? result.flatMap(items -> collect(items(items))) : result));
            }
        };
    }

    /**
     * Opens a stream. The {@code Mono} fails if the call is refused. Subscribe to the {@code Flux} exactly once, in the
     * same context; it completes when the application shuts down.
     */
    public Mono<Flux<Object>> open(Origin origin, Mono<Input> input) {
        return Mono.deferContextual(context -> {
            ActiveCall call = begin(origin, input, context, null);
            AtomicBoolean opened = new AtomicBoolean();
            return run(call)
                    .defaultIfEmpty(Flux.empty())
                    .map(stream -> {
                        opened.set(true);
                        return items(stream)
                                .takeUntilOther(shutdown.begun())
                                .doOnComplete(call.observation()::succeeded)
                                .onErrorResume(thrown -> failures.end(call, thrown))
                                .doOnCancel(call.observation()::cancelled)
                                .contextWrite(call::addTo);
                    })
                    .onErrorResume(thrown -> failures.end(call, thrown))
                    .doOnCancel(() -> {
                        if (!opened.get()) {
                            call.observation().cancelled();
                        }
                    })
                    .contextWrite(call::addTo);
        });
    }

    /** Maps a failure that came after the call, as when its value cannot be written. */
    public CallFailure failure(Throwable thrown, ContextView context) {
        return failures.outsideCall(thrown, context);
    }

    private static boolean takesAbsence(Origin origin) {
        return origin.transport() == Transport.GRAPHQL
                || origin.transport() == Transport.TOPIC
                || origin.moduleCall() != null;
    }

    private ActiveCall begin(Origin origin, Mono<Input> input, ContextView context, @Nullable CallingThread thread) {
        ActiveCall call = new ActiveCall(operation, origin, input, observations.start(origin, context), thread);
        call.observation().belongsTo(call);
        return call;
    }

    private Mono<Object> run(ActiveCall call) {
        try {
            return steps.run(call);
        } catch (RuntimeException | Error e) {
            return Mono.error(e);
        }
    }

    private static Flux<Object> items(Object stream) {
        return Flux.from((Publisher<?>) stream);
    }

    private Mono<Object> collect(Flux<Object> items) {
        return items.take(maxCollected + 1L).collectList().map(list -> {
            Assert.state(
                    list.size() <= maxCollected,
                    () -> "The Flux has more than " + maxCollected
                            + " items. Stream it with @AsSse or @AsSubscription, or raise nexus.execution.max-collected-items.");
            return list;
        });
    }
}
