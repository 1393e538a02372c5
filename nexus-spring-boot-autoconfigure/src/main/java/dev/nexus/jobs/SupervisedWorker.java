package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.jobs.BackgroundWorkers.Status;
import io.micrometer.observation.Observation;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** One worker: its thread, its restarts and its status. */
final class SupervisedWorker {

    private static final Log logger = LogFactory.getLog(BackgroundWorkers.class);

    private final JobMethod method;
    private final AppJob job;
    private final boolean restart;
    private final NexusJobsProperties backoff;
    private @Nullable JobThread thread;
    private Status status = Status.STOPPED;
    private Instant since = Instant.now();
    private long restarts;
    private @Nullable String lastError;
    private @Nullable Instant lastErrorAt;

    SupervisedWorker(JobMethod method, boolean restart, NexusJobsProperties backoff) {
        this.method = method;
        this.job = method.job();
        this.restart = restart;
        this.backoff = backoff;
    }

    synchronized void start(ThreadFactory threads) {
        if (thread != null && thread.isAlive()) {
            logger.warn("The " + job + " is not started again, since it never stopped");
            return;
        }
        become(Status.RUNNING);
        thread = new JobThread(method, threads, self -> become(supervise(self)));
        thread.start();
    }

    synchronized Optional<JobThread> thread() {
        return Optional.ofNullable(thread);
    }

    /** Returns the status with which the worker ends. */
    private Status supervise(JobThread self) {
        Duration delay = Duration.ZERO;
        while (true) {
            long start = System.nanoTime();
            Throwable failure = self.call(Observation.NOOP);
            if (self.isCancelled()) {
                logger.debug("The " + job + " has stopped", failure);
                return Status.STOPPED;
            }
            if (failure == null) {
                logger.info("The " + job + " has finished");
                return Status.FINISHED;
            }
            failed(failure);
            if (!restart) {
                logger.error("The " + job + " failed, and does not restart", failure);
                return Status.FAILED;
            }
            delay = backoff.after(Duration.ofNanos(System.nanoTime() - start), delay);
            logger.error("The " + job + " failed, and restarts in " + delay.toMillis() + " ms", failure);
            become(Status.RESTARTING);
            if (!self.pause(delay)) {
                return Status.STOPPED;
            }
            restarted();
        }
    }

    private synchronized void become(Status next) {
        status = next;
        since = Instant.now();
    }

    private synchronized void failed(Throwable failure) {
        lastError = JobMethod.describe(failure);
        lastErrorAt = Instant.now();
    }

    private synchronized void restarted() {
        restarts++;
        become(Status.RUNNING);
    }

    synchronized BackgroundWorkers.Entry entry() {
        return new BackgroundWorkers.Entry(
                job.name(), job.module().name(), job.description(), status, since, restarts, lastError, lastErrorAt);
    }
}
