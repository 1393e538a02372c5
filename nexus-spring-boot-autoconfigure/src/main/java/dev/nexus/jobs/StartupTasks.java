package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import dev.nexus.core.pipeline.Phases;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import java.time.Duration;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.context.SmartLifecycle;
import reactor.core.Disposables;

/** Runs the start-up tasks, on the thread that starts the application. */
final class StartupTasks implements SmartLifecycle {

    private static final Log logger = LogFactory.getLog(AsStartupTask.class);

    private final Jobs jobs;
    private final ObservationRegistry observations;
    private volatile boolean done;

    StartupTasks(Jobs jobs, ObservationRegistry observations) {
        this.jobs = jobs;
        this.observations = observations;
    }

    @Override
    public void start() {

        jobs.methods().stream()
                .filter(method -> method.job().kind() instanceof AppJob.StartupTask)
                .forEach(this::run);
        done = true;
    }

    private void run(JobMethod method) {
        AppJob job = method.job();
        long start = System.nanoTime();
        Observation observation = JobObservation.startupTask(job, observations);
        Throwable failure = method.call(observation, Disposables.swap());
        JobObservation.stop(observation, failure);
        if (failure != null) {
            String message = "The %s, %s, failed: %s".formatted(job, job.where(), failure);
            // Boot prints nothing but the cause if one of its failure analyzers knows that.
            logger.error(message);
            throw new IllegalStateException(message, failure);
        }
        logger.info("The " + job + " took "
                + Duration.ofNanos(System.nanoTime() - start).toMillis() + " ms");
    }

    /** Does nothing, so that a context which is stopped and started again does not repeat the tasks. */
    @Override
    public void stop() {}

    @Override
    public boolean isRunning() {
        return done;
    }

    @Override
    public int getPhase() {
        return Phases.STARTUP_TASKS;
    }
}
