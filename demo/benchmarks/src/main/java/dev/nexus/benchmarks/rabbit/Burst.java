package dev.nexus.benchmarks.rabbit;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Publishes from several threads for a while, and waits until everything has been handled. */
final class Burst {

    private static final int PUBLISHERS = 16;

    private final Semaphore handled = new Semaphore(0);

    void noteHandled() {
        handled.release();
    }

    /** Returns the messages per second. */
    double run(int seconds, IntConsumer publisher) throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        AtomicInteger published = new AtomicInteger();
        inParallel(PUBLISHERS, () -> {
            while (System.nanoTime() - start < TimeUnit.SECONDS.toNanos(seconds)) {
                publisher.accept(published.incrementAndGet());
            }
            return true;
        });
        if (!handled.tryAcquire(published.get(), 1, TimeUnit.MINUTES)) {
            throw new IllegalStateException(
                    "Only " + handled.availablePermits() + " of " + published + " messages arrived");
        }
        return published.get() * 1e9 / (System.nanoTime() - start);
    }

    static void inParallel(int threads, Callable<Boolean> work) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            for (Future<Boolean> done : pool.invokeAll(Collections.nCopies(threads, work))) {
                done.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }
}
