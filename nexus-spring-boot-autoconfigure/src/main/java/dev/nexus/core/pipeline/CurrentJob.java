package dev.nexus.core.pipeline;

import dev.nexus.core.catalog.AppJob;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** The job whose method is running on this thread. In a Reactor context it is under the key {@code AppJob.class}. */
public final class CurrentJob {

    private static final ThreadLocal<@Nullable AppJob> CURRENT = new ThreadLocal<>();

    private CurrentJob() {}

    public static @Nullable AppJob get() {
        return CURRENT.get();
    }

    public static <T extends @Nullable Object> T during(AppJob job, Callable<T> work) throws Exception {
        CURRENT.set(job);
        try {
            return work.call();
        } finally {
            CURRENT.remove();
        }
    }
}
