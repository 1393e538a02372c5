package dev.nexus.core.pipeline;

import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import reactor.core.Exceptions;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/** A thread that waits for one call, and meanwhile does that call's blocking work. */
final class CallingThread {

    private final Thread thread = Thread.currentThread();
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    /** Cancelling interrupts the work. */
    Mono<Object> run(Callable<@Nullable Object> work) {
        return Mono.create(sink -> {
            Task task = new Task();
            sink.onCancel(task::cancel);
            tasks.add(() -> task.execute(work, sink));
        });
    }

    /** Returns the call's value or throws its failure, but never while its work is still running. */
    @Nullable
    Object await(Mono<Object> call) throws InterruptedException {
        CompletableFuture<?> outcome = call.toFuture();
        CompletableFuture<?> unused = outcome.whenComplete((value, failure) -> tasks.add(() -> {}));
        try {
            while (!outcome.isDone()) {
                tasks.take().run();
            }
            return outcome.get();
        } catch (ExecutionException e) {
            throw Exceptions.propagate(Objects.requireNonNull(e.getCause()));
        } finally {
            outcome.cancel(false);
        }
    }

    /** One piece of work. Middleware may cancel it and ask for another. */
    private final class Task {

        private boolean working;
        private boolean cancelled;

        private void execute(Callable<@Nullable Object> work, MonoSink<Object> sink) {
            if (!enter()) {
                return;
            }
            Runnable signal;
            try {
                Object value = work.call();
                signal = () -> sink.success(value);
            } catch (Throwable e) {
                signal = () -> sink.error(e instanceof Exception ? e : new ExecutionException(e));
            }
            if (leave()) {
                signal.run();
            }
        }

        private synchronized boolean enter() {
            working = !cancelled;
            return working;
        }

        /** Tells whether the result is still wanted. If not, the interrupt was ours and must not outlast the work. */
        private synchronized boolean leave() {
            working = false;
            if (cancelled) {
                boolean unused = Thread.interrupted();
            }
            return !cancelled;
        }

        private synchronized void cancel() {
            cancelled = true;
            if (working) {
                thread.interrupt();
            }
        }
    }
}
