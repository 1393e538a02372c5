package dev.nexus.core.pipeline;

import dev.nexus.NexusException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;
import org.springframework.core.task.VirtualThreadTaskExecutor;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import reactor.core.publisher.Mono;
import reactor.core.publisher.MonoSink;

/**
 * Runs work that may block, and refuses it with {@code UNAVAILABLE} when the threads and the queue are full. It is not
 * an {@code Executor} bean, since that would make Boot drop the application's own.
 */
public final class Workers implements SmartLifecycle, AutoCloseable {

    private static final String THREAD_PREFIX = "nexus-worker-";

    private final Executor executor;
    private final long capacity;
    private final AtomicInteger admitted = new AtomicInteger();
    private final AtomicReference<@Nullable Runnable> whenIdle = new AtomicReference<>();
    private volatile boolean running;

    Workers(ExecutionProperties properties, boolean virtual) {
        this.executor = virtual ? new VirtualThreadTaskExecutor(THREAD_PREFIX) : pool(properties.maxThreads());
        this.capacity = (long) properties.maxThreads() + properties.queueCapacity();
    }

    private static Executor pool(int maxThreads) {
        CustomizableThreadFactory threads = new CustomizableThreadFactory(THREAD_PREFIX);
        threads.setDaemon(true);
        return new WorkerPool(maxThreads, Duration.ofMinutes(1), threads);
    }

    /**
     * Work that is cancelled while it waits never starts. Work that has started is not interrupted, which could break a
     * write in half.
     */
    public <T> Mono<T> run(Callable<? extends @Nullable T> work) {
        return Mono.create(sink -> {
            if (admitted.incrementAndGet() > capacity) {
                release();
                sink.error(NexusException.unavailable("The server is too busy; try again later"));
                return;
            }
            AtomicBoolean cancelled = new AtomicBoolean();
            sink.onCancel(() -> cancelled.set(true));
            try {
                executor.execute(() -> execute(work, sink, cancelled));
            } catch (RejectedExecutionException e) {
                release();
                sink.error(NexusException.unavailable(String.valueOf(e.getMessage())));
            }
        });
    }

    private <T> void execute(Callable<? extends @Nullable T> work, MonoSink<T> sink, AtomicBoolean cancelled) {
        T value;
        try {
            value = cancelled.get() ? null : work.call();
        } catch (Throwable e) {
            release();
            sink.error(e instanceof Exception ? e : new ExecutionException(e));
            return;
        }
        // The place is freed first, so that a caller who has its answer is never refused on its own account.
        release();
        sink.success(value);
    }

    private void release() {
        if (admitted.decrementAndGet() == 0 && !running) {
            signalIdle();
        }
    }

    private void signalIdle() {
        Runnable callback = whenIdle.getAndSet(null);
        if (callback != null) {
            callback.run();
        }
    }

    @Override
    public void start() {
        running = true;
    }

    @Override
    public void stop() {
        running = false;
    }

    /** Waits for work whose caller has left, which the web server's graceful shutdown does not see. */
    @Override
    public void stop(Runnable callback) {
        whenIdle.set(callback);
        running = false;
        if (admitted.get() == 0) {
            signalIdle();
        }
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public int getPhase() {
        return Phases.HANDLER_THREADS;
    }

    @Override
    public void close() {
        if (executor instanceof WorkerPool pool) {
            pool.close();
        }
    }
}
