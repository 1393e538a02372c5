package dev.nexus.jobs;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.pipeline.Phases;
import dev.nexus.jobs.internal.CronStore;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.SmartLifecycle;

/** Runs the crons. It has a timer of its own, since a scheduler bean would make Boot drop the application's. */
final class CronScheduler implements Crons, SmartLifecycle {

    private static final Log logger = LogFactory.getLog(Crons.class);

    /** A sleep does not notice that the clock was set, or that the machine was suspended. */
    private static final Duration LONGEST_SLEEP = Duration.ofSeconds(10);

    private final SortedMap<String, ScheduledCron> crons = new TreeMap<>();
    private final Duration patience;
    private volatile @Nullable Thread timer;

    CronScheduler(
            Jobs jobs, CronStore store, ThreadFactory threads, ObservationRegistry observations, Duration patience) {
        this.patience = patience;
        for (JobMethod method : jobs.methods()) {
            if (method.job().kind() instanceof AppJob.Cron cron) {
                crons.put(method.job().name(), new ScheduledCron(method, cron, store, threads, observations));
            }
        }
    }

    @Override
    public List<Entry> list() {
        return crons.values().stream().map(ScheduledCron::entry).toList();
    }

    @Override
    public void pause(String name) {
        named(name).setPaused(true);
    }

    @Override
    public void resume(String name) {
        named(name).setPaused(false);
    }

    @Override
    public CompletionStage<Run> trigger(String name) {
        return named(name).trigger();
    }

    private ScheduledCron named(String name) {
        ScheduledCron cron = crons.get(name);
        if (cron == null) {
            throw NexusException.notFound("There is no cron '" + name + "'");
        }
        return cron;
    }

    @Override
    public void start() {
        crons.values().forEach(cron -> cron.open(Instant.now()));
        Thread thread = new Thread(this::keepTime, "nexus-cron-timer");
        thread.setDaemon(true);
        timer = thread;
        if (!crons.isEmpty()) {
            thread.start();
        }
    }

    private void keepTime() {
        while (timer == Thread.currentThread()) {
            Instant wake = Instant.now().plus(LONGEST_SLEEP);
            for (ScheduledCron cron : crons.values()) {
                Instant due = cron.advance(Instant.now());
                wake = due != null && due.isBefore(wake) ? due : wake;
            }
            LockSupport.parkNanos(Duration.between(Instant.now(), wake).toNanos());
        }
    }

    @Override
    public void stop() {
        finish(close());
    }

    /** Waits on another thread, so that the web server drains its requests meanwhile. */
    @Override
    public void stop(Runnable callback) {
        List<JobThread> runs = close();
        Thread waiting = new Thread(
                () -> {
                    finish(runs);
                    callback.run();
                },
                "nexus-cron-shutdown");
        waiting.setDaemon(true);
        waiting.start();
    }

    private List<JobThread> close() {
        Thread thread = timer;
        timer = null;
        LockSupport.unpark(thread);
        return crons.values().stream().flatMap(cron -> cron.close().stream()).toList();
    }

    /** Keeps a fifth of the time back, for an interrupted run to clean up while its beans still exist. */
    private void finish(List<JobThread> runs) {
        Duration reserve = patience.dividedBy(5);
        List<JobThread> late = JobThread.await(runs, patience.minus(reserve));
        late.forEach(JobThread::cancel);
        JobThread.await(late, reserve)
                .forEach(run ->
                        logger.warn("The " + run + " ignored its interruption, and shutdown goes on without it"));
    }

    @Override
    public boolean isRunning() {
        return timer != null;
    }

    @Override
    public int getPhase() {
        return Phases.DRAINING;
    }
}
