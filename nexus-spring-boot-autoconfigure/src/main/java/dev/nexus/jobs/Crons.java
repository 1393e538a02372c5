package dev.nexus.jobs;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * The bean that shows and controls the {@link AsCron} methods. An unknown name is refused with {@code NOT_FOUND}. Its
 * methods may wait for the store of the crons' state, so call them off the event loop. Nexus implements this interface,
 * and later releases may add to it.
 */
public interface Crons {

    /** Returns every cron, by name. */
    List<Entry> list();

    /** Skips the cron's ticks until it is resumed. A run in progress goes on. */
    void pause(String name);

    /** Lets the cron run again from its next tick. */
    void resume(String name);

    /**
     * Starts a run now, even if the cron is paused, and returns without waiting for it. It is refused with
     * {@code CONFLICT} during another run, and with {@code UNAVAILABLE} unless the application is running.
     *
     * @return the run's result, also if the run fails
     */
    CompletionStage<Run> trigger(String name);

    /**
     * A cron and its state.
     *
     * @param nextRun null if it is paused or has no schedule
     * @param history the last 20 runs, newest first
     */
    record Entry(
            String name,
            String module,
            @Nullable String description,
            String schedule,
            ZoneId zone,
            @Nullable Instant nextRun,
            boolean paused,
            boolean running,
            List<Run> history) {}

    /**
     * A run that has ended.
     *
     * @param manual whether it was triggered
     * @param error the exception's class and message; null if it succeeded
     * @param traceId null if tracing is off
     */
    record Run(
            Instant startedAt,
            Duration duration,
            boolean manual,
            @Nullable String error,
            @Nullable String traceId) {}
}
