package dev.nexus.core.pipeline;

import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.reactivestreams.Subscription;
import reactor.core.CoreSubscriber;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Operators;
import reactor.core.scheduler.Schedulers;
import reactor.util.context.Context;

/**
 * One subscription to the application's operators, which fails when one of them throws a fatal error. Reactor has no
 * single place that sees such an error, so this looks wherever it can come out: on the stack of whoever subscribes or
 * requests, in a scheduler's task, and in the two callbacks that operators find in the context.
 */
final class ErrorTrap<T> implements CoreSubscriber<T>, Subscription {

    private static final String ON_ERROR_DROPPED = "reactor.onErrorDropped.local";
    private static final ThreadLocal<@Nullable ErrorTrap<?>> CURRENT = new ThreadLocal<>();

    static {
        // A task has no context, so only this hook can tell whose it is. It leaves all other tasks as they are.
        Schedulers.onScheduleHook(ErrorTrap.class.getName(), task -> {
            ErrorTrap<?> trap = CURRENT.get();
            return trap == null || trap.subscriber == null ? task : () -> trap.run(task);
        });
    }

    private final Context context;

    /** Answers for the operators after this one. */
    private final ErrorTrap<?> outer;

    /** Null once the subscription has ended. */
    private volatile @Nullable CoreSubscriber<? super T> subscriber;

    private volatile @Nullable Throwable caught;
    private int emitting;

    // Not Reactor's DeferredSubscription, which cannot cancel a source that emits during the first request.
    private @Nullable Subscription upstream;
    private long requestedEarly;

    ErrorTrap(CoreSubscriber<? super T> subscriber) {
        Context given = subscriber.currentContext();
        Consumer<Throwable> dropped = error -> {
            if (!Exceptions.isJvmFatal(error) || !fail(error)) {
                Operators.onErrorDropped(error, given);
            }
        };
        this.subscriber = subscriber;
        this.context = given.put(ErrorTrap.class, this).put(ON_ERROR_DROPPED, dropped);
        this.outer = given.<ErrorTrap<?>>getOrEmpty(ErrorTrap.class).orElse(this);
    }

    void subscribeTo(Supplier<? extends Publisher<T>> source) {
        CoreSubscriber<? super T> target = subscriber;
        if (target != null) {
            target.onSubscribe(this);
            run(() -> Flux.defer(source)
                    .onErrorContinue(this::notice, (error, value) -> {})
                    .subscribe(this));
        }
    }

    /** Never lets the source continue: to the operators after it, a skipped value would look like an absent one. */
    private boolean notice(Throwable error) {
        if (Exceptions.isJvmFatal(error)) {
            fail(error);
        }
        return false;
    }

    private void run(Runnable work) {
        ErrorTrap<?> before = CURRENT.get();
        CURRENT.set(this);
        try {
            work.run();
        } catch (Error e) {
            if (!fail(e)) {
                throw e;
            }
        } finally {
            CURRENT.set(before);
        }
    }

    /** Returns false if the subscription had ended in another way, so that nobody hears of the error. */
    private boolean fail(Throwable error) {
        synchronized (this) {
            if (caught != null || subscriber == null) {
                return caught != null;
            }
            caught = error;
        }
        cancelSource();
        reportCaught();
        return true;
    }

    /** Signals must not overlap, so an error that comes while a value is on its way waits for it. */
    private void reportCaught() {
        Throwable error = caught;
        if (error != null) {
            synchronized (this) {
                if (emitting > 0) {
                    return;
                }
            }
            end(target -> target.onError(FatalErrors.carried(error)));
        }
    }

    private void end(Consumer<CoreSubscriber<? super T>> signal) {
        CoreSubscriber<? super T> target = release();
        if (target != null) {
            outer.run(() -> signal.accept(target));
        }
    }

    private synchronized @Nullable CoreSubscriber<? super T> release() {
        CoreSubscriber<? super T> target = subscriber;
        subscriber = null;
        return target;
    }

    @Override
    public Context currentContext() {
        return context;
    }

    @Override
    public void onSubscribe(Subscription subscription) {
        long count;
        boolean ended;
        synchronized (this) {
            upstream = subscription;
            count = requestedEarly;
            ended = subscriber == null || caught != null;
        }
        if (ended) {
            subscription.cancel();
        } else if (count > 0) {
            request(count);
        }
    }

    @Override
    public void onNext(T value) {
        CoreSubscriber<? super T> target;
        synchronized (this) {
            target = caught == null ? subscriber : null;
            emitting++;
        }
        try {
            if (target != null) {
                outer.run(() -> target.onNext(value));
            } else {
                Operators.onDiscard(value, context);
            }
        } finally {
            synchronized (this) {
                emitting--;
            }
            reportCaught();
        }
    }

    @Override
    public void onError(Throwable failure) {
        if (caught == null) {
            end(target -> target.onError(failure));
        }
    }

    @Override
    public void onComplete() {
        if (caught == null) {
            end(CoreSubscriber::onComplete);
        }
    }

    @Override
    public void request(long count) {
        Subscription source;
        synchronized (this) {
            source = upstream;
            if (source == null) {
                requestedEarly = Operators.addCap(requestedEarly, count);
                return;
            }
        }
        run(() -> source.request(count));
    }

    @Override
    public void cancel() {
        release();
        cancelSource();
    }

    private void cancelSource() {
        Subscription source;
        synchronized (this) {
            source = upstream;
        }
        if (source != null) {
            source.cancel();
        }
    }
}
