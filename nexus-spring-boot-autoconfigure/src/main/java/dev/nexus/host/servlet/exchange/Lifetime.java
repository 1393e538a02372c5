package dev.nexus.host.servlet.exchange;

import dev.nexus.core.pipeline.RequestThread;
import jakarta.servlet.AsyncContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Which thread may touch a servlet request, and until when: its own at first, the container's others once it has gone
 * asynchronous, and none after its end, when the container may have given the same objects to another client.
 */
final class Lifetime {

    private final RequestThread thread = new RequestThread();
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Runnable> awaitingAsync = new ArrayList<>(0);
    private volatile @Nullable AsyncContext async;
    private volatile Runnable onClientLeft = () -> {};
    private volatile boolean open = true;

    RequestThread thread() {
        return thread;
    }

    boolean isOpen() {
        return open;
    }

    /** Runs work that may wait for the client. After the end it is dropped. */
    void onContainerThread(Runnable work) {
        if (!thread.execute(work)) {
            onceAsync(work);
        }
    }

    <T> Mono<T> call(Callable<T> work) {
        return Mono.create(sink -> onContainerThread(() -> {
            T value;
            try {
                value = work.call();
            } catch (Exception e) {
                sink.error(e);
                return;
            }
            sink.success(value);
        }));
    }

    /** Runs work on a container's thread, but not before the request has gone asynchronous. */
    void onceAsync(Runnable work) {
        AsyncContext context;
        synchronized (awaitingAsync) {
            context = async;
            if (context == null) {
                awaitingAsync.add(work);
                return;
            }
        }
        try {
            if (open) {
                context.start(() -> {
                    if (open) {
                        work.run();
                    }
                });
            }
        } catch (IllegalStateException justEnded) {
            // The route has been cancelled.
        }
    }

    /** Is called on the request's thread, just before it leaves. */
    void wentAsync(AsyncContext context) {
        List<Runnable> waiting;
        synchronized (awaitingAsync) {
            async = context;
            waiting = List.copyOf(awaitingAsync);
        }
        waiting.forEach(this::onceAsync);
    }

    void whenClientLeaves(Runnable action) {
        onClientLeft = action;
    }

    void clientLeft() {
        onClientLeft.run();
    }

    /** Runs a write unless the request has ended, which it then cannot do meanwhile. */
    boolean whileOpen(Write write) throws IOException {
        lock.lock();
        try {
            return open && write.run();
        } finally {
            lock.unlock();
        }
    }

    /** A write that fails may wait for a lock that the container holds while it calls this, so the wait is bounded. */
    void end() {
        open = false;
        try {
            if (lock.tryLock(500, TimeUnit.MILLISECONDS)) {
                lock.unlock();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells whether it could write all that there was. */
    @FunctionalInterface
    interface Write {

        boolean run() throws IOException;
    }
}
