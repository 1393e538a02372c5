package dev.nexus.jobs;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.pipeline.TraceIds;
import dev.nexus.jobs.internal.CronStore;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ThreadFactory;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** One cron: when it is next due, and its runs. */
final class ScheduledCron {

    private static final Log logger = LogFactory.getLog(Crons.class);

    private final JobMethod method;
    private final AppJob job;
    private final AppJob.Cron declared;
    private final CronSchedule schedule;
    private final CronStore store;
    private final ThreadFactory threads;
    private final ObservationRegistry observations;
    private volatile @Nullable Instant due;
    private volatile @Nullable JobThread running;
    private @Nullable JobThread latest;
    private boolean open;
    private boolean warned;

    ScheduledCron(
            JobMethod method,
            AppJob.Cron declared,
            CronStore store,
            ThreadFactory threads,
            ObservationRegistry observations) {
        this.method = method;
        this.job = method.job();
        this.declared = declared;
        this.schedule = CronSchedule.of(declared);
        this.store = store;
        this.threads = threads;
        this.observations = observations;
    }

    synchronized void open(Instant now) {
        open = true;
        due = schedule.next(now);
    }

    /** Lets no more runs begin, and returns the thread of the last one. */
    synchronized Optional<JobThread> close() {
        open = false;
        due = null;
        return Optional.ofNullable(latest);
    }

    /** Begins a run if one is due, and returns the next tick. Ticks that were slept through make one run together. */
    synchronized @Nullable Instant advance(Instant now) {
        Instant tick = due;
        if (tick == null || tick.isAfter(now)) {
            return tick;
        }
        due = schedule.next(now);
        try {
            if (running == null) {
                store.claim(job.name(), tick).ifPresent(claim -> begin(claim, false));
            } else if (!warned) {
                warned = true;
                logger.warn("The " + job + " is due while it is still running. Its ticks are skipped until it ends.");
            }
        } catch (RuntimeException e) {
            logger.warn("The " + job + " skips its tick of " + tick + ", which could not be claimed: " + e);
        }
        return due;
    }

    synchronized CompletionStage<Crons.Run> trigger() {
        if (!open) {
            throw NexusException.unavailable(
                    "The " + job + " cannot run while the application is starting or stopping");
        }
        return begin(
                store.claim(job.name(), null)
                        .orElseThrow(() -> NexusException.conflict("The " + job + " is already running")),
                true);
    }

    private CompletionStage<Crons.Run> begin(CronStore.Claim claim, boolean manual) {
        CompletableFuture<Crons.Run> ended = new CompletableFuture<>();
        JobThread thread = new JobThread(method, threads, self -> {
            CronStore.Result result = run(self, manual);
            running = null;
            finish(claim, result);
            ended.complete(shown(result));
        });
        warned = false;
        running = thread;
        latest = thread;
        thread.start();
        return ended;
    }

    @SuppressWarnings("try")
    private CronStore.Result run(JobThread thread, boolean manual) {
        Instant startedAt = Instant.now();
        long start = System.nanoTime();
        Observation observation = Observation.NOOP;
        Throwable failure;
        try {
            observation = JobObservation.cron(job, manual, observations);
            failure = thread.call(observation);
            if (failure != null) {
                try (Observation.Scope scope = observation.openScope()) {
                    logger.error("The " + job + " failed", failure);
                }
            }
            JobObservation.stop(observation, failure);
        } catch (RuntimeException e) {
            // The claim must be given back even so, or the cron would never run again.
            logger.error("A run of the " + job + " could not be observed", e);
            failure = e;
        }
        return new CronStore.Result(
                startedAt,
                Duration.ofNanos(System.nanoTime() - start),
                manual,
                failure == null ? null : JobMethod.describe(failure),
                TraceIds.of(observation));
    }

    private void finish(CronStore.Claim claim, CronStore.Result result) {
        // An interrupt that was meant for the job would make a remote store fail.
        Thread.interrupted();
        try {
            claim.finish(result);
        } catch (RuntimeException e) {
            logger.warn("The result of the " + job + " could not be stored: " + e);
        }
    }

    void setPaused(boolean paused) {
        store.setPaused(job.name(), paused);
        logger.info("The " + job + (paused ? " is paused" : " is resumed"));
    }

    Crons.Entry entry() {
        CronStore.State state = store.state(job.name());
        return new Crons.Entry(
                job.name(),
                job.module().name(),
                job.description(),
                declared.schedule(),
                schedule.zone(),
                state.paused() ? null : due,
                state.paused(),
                state.running(),
                state.history().stream().map(ScheduledCron::shown).toList());
    }

    private static Crons.Run shown(CronStore.Result result) {
        return new Crons.Run(result.startedAt(), result.duration(), result.manual(), result.error(), result.traceId());
    }
}
