package dev.nexus.core.pipeline;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * The thread that a host has given to one request. Plain handlers run on it, and so see its thread locals. It stays for
 * as long as something holds it, and then leaves whatever is still to come to other threads.
 */
public final class RequestThread {

    private final Thread thread = Thread.currentThread();
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition changed = lock.newCondition();
    private final Queue<Runnable> tasks = new ArrayDeque<>(2);
    private int holds;
    private volatile boolean answered;
    private volatile boolean left;

    /** Keeps the thread until {@link #release} or the answer. Returns false if it has left. */
    public boolean hold() {
        lock.lock();
        try {
            holds++;
            return !left;
        } finally {
            lock.unlock();
        }
    }

    public void release() {
        change(() -> holds--);
    }

    /** Tells it that the request has its answer. */
    public void answered() {
        change(() -> answered = true);
    }

    private void change(Runnable change) {
        lock.lock();
        try {
            change.run();
            changed.signal();
        } finally {
            lock.unlock();
        }
    }

    public boolean isCurrent() {
        return !left && thread.equals(Thread.currentThread());
    }

    /** Runs a task on the thread, at once if this is it. Returns false if it has left. */
    public boolean execute(Runnable task) {
        if (isCurrent()) {
            task.run();
            return true;
        }
        lock.lock();
        try {
            if (!left) {
                tasks.add(task);
                changed.signal();
            }
            return !left;
        } finally {
            lock.unlock();
        }
    }

    /**
     * Does the request's work until it has its answer, or nothing holds the thread.
     *
     * @return whether the request has its answer
     */
    public boolean serve() throws InterruptedException {
        try {
            for (Runnable task = next(); task != null; task = next()) {
                task.run();
            }
            return answered;
        } finally {
            left = true;
        }
    }

    private @Nullable Runnable next() throws InterruptedException {
        lock.lock();
        try {
            while (tasks.isEmpty() && !answered && holds > 0) {
                changed.await();
            }
            left = tasks.isEmpty();
            return tasks.poll();
        } finally {
            lock.unlock();
        }
    }

    /** Holds the thread during a call. */
    Mono<Object> during(Mono<Object> call) {
        return Mono.defer(() -> {
            hold();
            return call.doFinally(signal -> release());
        });
    }

    /** Runs work that may block, on a worker only if the thread has left. */
    Mono<Object> run(Callable<@Nullable Object> work, Workers workers) {
        return Mono.create(sink -> {
            boolean taken = execute(() -> {
                Object value;
                try {
                    value = work.call();
                } catch (Throwable e) {
                    sink.error(e instanceof Exception ? e : new ExecutionException(e));
                    return;
                }
                sink.success(value);
            });
            if (!taken) {
                sink.onCancel(workers.run(work).subscribe(sink::success, sink::error, sink::success));
            }
        });
    }
}
