package dev.nexus.jobs;

import dev.nexus.core.catalog.AppJob;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationRegistry;
import org.jspecify.annotations.Nullable;

/** Observes one run of a cron or a start-up task. Every tag's values are fixed at start-up. */
final class JobObservation {

    private static final String OUTCOME = "outcome";

    private JobObservation() {}

    static Observation cron(AppJob job, boolean manual, ObservationRegistry registry) {
        return of("cron", job, registry)
                .lowCardinalityKeyValue("trigger", manual ? "MANUAL" : "SCHEDULE")
                .start();
    }

    static Observation startupTask(AppJob job, ObservationRegistry registry) {
        return of("task", job, registry).start();
    }

    private static Observation of(String kind, AppJob job, ObservationRegistry registry) {
        return Observation.createNotStarted("nexus." + kind, registry)
                .contextualName(kind + " " + job.name())
                .lowCardinalityKeyValue("module", job.module().name())
                .lowCardinalityKeyValue(kind, job.name())
                .lowCardinalityKeyValue(OUTCOME, "UNKNOWN");
    }

    static void stop(Observation observation, @Nullable Throwable failure) {
        if (failure != null) {
            observation.error(failure);
        }
        observation
                .lowCardinalityKeyValue(OUTCOME, failure == null ? "SUCCESS" : "FAILURE")
                .stop();
    }
}
