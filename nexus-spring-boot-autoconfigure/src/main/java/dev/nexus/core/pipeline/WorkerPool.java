package dev.nexus.core.pipeline;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Threads for work that may block. It prefers the thread that was idle last, then a new one, then the queue.
 *
 * <p>Waking a thread costs more than a short handler does. So, unlike the JDK's pool, this one has only one thread on
 * its way at a time: a thread that takes a task wakes the next if more are waiting, and one that finishes takes what
 * has arrived meanwhile. No task waits behind a blocked one while there is room for another thread.
 */
final class WorkerPool implements Executor, AutoCloseable {

    private static final Log logger = LogFactory.getLog(WorkerPool.class);

    private final int maxThreads;
    private final long keepAliveNanos;
    private final ThreadFactory threads;

    // All of these are guarded by the lock.
    private final Object lock = new Object();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final Deque<Worker> idle = new ArrayDeque<>();
    private final Set<Worker> workers = new HashSet<>();
    private volatile @Nullable Worker summoned;
    private volatile boolean closed;

    WorkerPool(int maxThreads, Duration keepAlive, ThreadFactory threads) {
        this.maxThreads = maxThreads;
        this.keepAliveNanos = keepAlive.toNanos();
        this.threads = threads;
    }

    /** The queue has no bound of its own, since {@link Workers} admits only so many tasks. */
    @Override
    public void execute(Runnable task) {
        Worker next;
        synchronized (lock) {
            if (closed) {
                throw new RejectedExecutionException("The server is shutting down");
            }
            tasks.add(task);
            next = summon();
        }
        if (next != null && !next.wake()) {
            synchronized (lock) {
                if (workers.isEmpty() && tasks.removeLastOccurrence(task)) {
                    throw new RejectedExecutionException("The server cannot start a thread");
                }
            }
        }
    }

    /** Returns the worker to wake once the lock is released, if one is needed and can be had. */
    private @Nullable Worker summon() {
        if (summoned != null || tasks.isEmpty()) {
            return null;
        }
        Worker worker = idle.pollFirst();
        if (worker == null && workers.size() < maxThreads) {
            worker = new Worker();
            workers.add(worker);
        }
        summoned = worker;
        return worker;
    }

    /** Drops the tasks that wait, and interrupts those that run. */
    @Override
    public void close() {
        synchronized (lock) {
            closed = true;
            tasks.clear();
            workers.forEach(worker -> worker.thread.interrupt());
        }
    }

    private final class Worker implements Runnable {

        private final Thread thread = threads.newThread(this);
        private volatile boolean started;

        /** Returns false if the system has no thread to give. */
        boolean wake() {
            if (started) {
                LockSupport.unpark(thread);
                return true;
            }
            started = true;
            try {
                thread.start();
                return true;
            } catch (OutOfMemoryError e) {
                synchronized (lock) {
                    workers.remove(this);
                    summoned = null;
                }
                logger.warn("Cannot start another worker thread", e);
                return false;
            }
        }

        @Override
        public void run() {
            do {
                for (Runnable task = take(); task != null; task = take()) {
                    try {
                        task.run();
                    } catch (Throwable e) {
                        thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
                    }
                }
            } while (awaitSummons());
        }

        /** Returns the next task, or else joins the idle workers. */
        private @Nullable Runnable take() {
            Runnable task;
            Worker next;
            synchronized (lock) {
                // An interrupt that one task left behind is not meant for the next.
                Thread.interrupted();
                if (isSummoned()) {
                    summoned = null;
                }
                task = tasks.poll();
                if (task == null) {
                    idle.push(this);
                }
                next = summon();
            }
            if (next != null) {
                next.wake();
            }
            return task;
        }

        /** Returns false if the thread is to end. */
        private boolean awaitSummons() {
            long deadline = System.nanoTime() + keepAliveNanos;
            for (long left = keepAliveNanos; left > 0 && !closed; left = deadline - System.nanoTime()) {
                if (isSummoned()) {
                    return true;
                }
                LockSupport.parkNanos(left);
                Thread.interrupted();
            }
            synchronized (lock) {
                if (isSummoned()) {
                    return true;
                }
                idle.removeLastOccurrence(this);
                // The last one stays, so that no task depends on the system giving a new thread.
                boolean stays = workers.size() == 1 && !closed;
                if (!stays) {
                    workers.remove(this);
                }
                return stays;
            }
        }

        private boolean isSummoned() {
            return equals(summoned);
        }
    }
}
