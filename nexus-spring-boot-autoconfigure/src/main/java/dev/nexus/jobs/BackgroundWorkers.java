package dev.nexus.jobs;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bean that shows the {@link AsWorker} methods of this process. Nexus implements this interface, and later releases
 * may add to it.
 */
public interface BackgroundWorkers {

    /** Returns every worker, by name. */
    List<Entry> list();

    /**
     * A worker and its state.
     *
     * @param since when it took this status
     * @param lastError the class and message of its latest failure, which a restart does not clear
     */
    record Entry(
            String name,
            String module,
            @Nullable String description,
            Status status,
            Instant since,
            long restarts,
            @Nullable String lastError,
            @Nullable Instant lastErrorAt) {}

    /** What a worker is doing. */
    enum Status {
        /** Its method, or its reactive result, is under way. */
        RUNNING,
        /** It has failed, and waits for its backoff to pass. */
        RESTARTING,
        /** It ended by itself, without an error. */
        FINISHED,
        /** It has failed, and does not restart. */
        FAILED,
        /** The application has not started it yet, or has stopped it. */
        STOPPED
    }
}
