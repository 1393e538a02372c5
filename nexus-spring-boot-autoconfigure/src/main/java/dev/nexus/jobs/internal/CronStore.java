package dev.nexus.jobs.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds what the replicas of an application must agree on about a cron. A bean of this type replaces the one in memory.
 * One timer thread asks it about every tick, so it must answer promptly. If it throws, the tick is skipped.
 */
public interface CronStore {

    /** How many runs of each cron are kept. */
    int HISTORY = 20;

    State state(String cron);

    void setPaused(String cron, boolean paused);

    /**
     * Takes the right to run. It is refused during another run. For a tick it is also refused if the cron is paused, or
     * if that tick or a later one has been claimed.
     *
     * @param tick the scheduled time, which is the same on every replica; null for a triggered run
     */
    Optional<Claim> claim(String cron, @Nullable Instant tick);

    /** The right to run a cron once. */
    @FunctionalInterface
    interface Claim {

        /** Adds the result to the history, and lets the next run begin. */
        void finish(Result result);
    }

    /** What is known of a cron. Its history has the newest run first. */
    record State(boolean paused, boolean running, List<Result> history) {}

    /** A run as it is stored. */
    record Result(
            Instant startedAt,
            Duration duration,
            boolean manual,
            @Nullable String error,
            @Nullable String traceId) {}
}
