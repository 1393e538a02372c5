package dev.nexus.core.pipeline;

import dev.nexus.NexusException;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import reactor.core.CoreSubscriber;
import reactor.core.Disposable;
import reactor.core.publisher.Hooks;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Operators;
import reactor.util.context.Context;

/**
 * Stands between a call's steps and its transport. It puts the call into the Reactor context, ends its observation, and
 * hands on every failure as a {@link CallFailure}. Every call passes here, so one subscriber does the work of five
 * operators.
 */
final class CallEnding implements CoreSubscriber<Object>, Subscription {

    private final CoreSubscriber<? super Object> transport;
    private final ActiveCall call;
    private final OperationFailures failures;
    private final boolean needsValue;
    private final Context context;
    private Subscription steps = Operators.emptySubscription();
    private volatile @Nullable Disposable failing;
    private boolean answered;

    /** With {@code needsValue}, a call that gives nothing fails with {@code NOT_FOUND}. */
    CallEnding(
            CoreSubscriber<? super Object> transport, ActiveCall call, OperationFailures failures, boolean needsValue) {
        this.transport = transport;
        this.call = call;
        this.failures = failures;
        this.needsValue = needsValue;
        this.context = call.addTo(transport.currentContext());
    }

    void await(Mono<Object> result) {
        // With automatic propagation, it is this operator that carries a changed context into thread-locals.
        (Hooks.isAutomaticContextPropagationEnabled() ? result.contextWrite(context) : result).subscribe(this);
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        steps = subscription;
        transport.onSubscribe(this);
    }

    @Override
    public void onNext(Object value) {
        answered = true;
        if (succeed()) {
            transport.onNext(value);
            transport.onComplete();
        }
    }

    @Override
    public void onComplete() {
        if (answered) {
            return;
        }
        if (needsValue) {
            onError(NexusException.notFound("Not found"));
        } else if (succeed()) {
            transport.onComplete();
        }
    }

    /** Stopping an observation runs the application's handlers, and the caller needs an answer even if they throw. */
    private boolean succeed() {
        try {
            call.observation().succeeded();
            return true;
        } catch (RuntimeException | Error e) {
            onError(e);
            return false;
        }
    }

    @Override
    public void onError(Throwable thrown) {
        failing = failures.end(call, thrown).contextWrite(context).subscribe(null, transport::onError);
    }

    @Override
    public void request(long count) {
        steps.request(count);
    }

    @Override
    public void cancel() {
        try {
            call.observation().cancelled();
        } finally {
            steps.cancel();
            Disposable advice = failing;
            if (advice != null) {
                advice.dispose();
            }
        }
    }
}
