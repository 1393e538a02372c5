package dev.nexus.jobs;

import io.micrometer.observation.Observation;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.Disposable;
import reactor.core.Disposables;

/** The thread of one worker, or of one run of a cron. */
final class JobThread {

    private final Disposable.Swap subscription = Disposables.swap();
    private final JobMethod method;
    private final Thread thread;

    JobThread(JobMethod method, ThreadFactory threads, Consumer<JobThread> work) {
        this.method = method;
        this.thread = threads.newThread(() -> work.accept(this));
        thread.setName(
                "nexus-" + method.job().kind().noun() + ":" + method.job().name());
        thread.setDaemon(true);
    }

    /** Waits for the threads to end, and returns those that have not. */
    static List<JobThread> await(List<JobThread> threads, Duration patience) {
        long deadline = System.nanoTime() + patience.toNanos();
        try {
            for (JobThread one : threads) {
                TimeUnit.NANOSECONDS.timedJoin(one.thread, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return threads.stream().filter(JobThread::isAlive).toList();
    }

    void start() {
        thread.start();
    }

    /** Calls the job, and returns what it failed with, or null. */
    @Nullable
    Throwable call(Observation observation) {
        return method.call(observation, subscription);
    }

    /**
     * Waits, and returns false if the job is cancelled meanwhile. An interrupt that the job left behind does not count.
     */
    boolean pause(Duration delay) {
        long deadline = System.nanoTime() + delay.toNanos();
        while (true) {
            Thread.interrupted();
            long left = deadline - System.nanoTime();
            if (isCancelled() || left <= 0) {
                return !isCancelled();
            }
            LockSupport.parkNanos(left);
        }
    }

    void cancel() {
        subscription.dispose();
        thread.interrupt();
    }

    boolean isCancelled() {
        return subscription.isDisposed();
    }

    boolean isAlive() {
        return thread.isAlive();
    }

    @Override
    public String toString() {
        return method.job().toString();
    }
}
