package dev.nexus.core.catalog;

import java.lang.reflect.Method;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A method that Nexus calls by itself.
 *
 * @param name unique among the jobs of its kind
 * @param where how messages name its method
 */
public record AppJob(
        String name,
        Kind kind,
        String beanName,
        AppModule module,
        Method method,
        @Nullable String description,
        String where) {

    @Override
    public String toString() {
        return kind.noun() + " '" + name + "'";
    }

    /** When a job runs. */
    public sealed interface Kind {

        /** Applies the function of this case. */
        <R extends @Nullable Object> R match(
                Function<Cron, R> cron, Function<Worker, R> worker, Function<StartupTask, R> task);

        /** Returns what messages call such a job. */
        default String noun() {
            return match(cron -> "cron", worker -> "worker", task -> "start-up task");
        }
    }

    /**
     * On a schedule.
     *
     * @param zone null for the JVM's, so that the catalog is the same on every machine
     */
    public record Cron(String schedule, @Nullable ZoneId zone) implements Kind {

        @Override
        public <R extends @Nullable Object> R match(
                Function<Cron, R> cron, Function<Worker, R> worker, Function<StartupTask, R> task) {
            return cron.apply(this);
        }
    }

    /** For as long as the application does. */
    public record Worker(boolean restart) implements Kind {

        @Override
        public <R extends @Nullable Object> R match(
                Function<Cron, R> cron, Function<Worker, R> worker, Function<StartupTask, R> task) {
            return worker.apply(this);
        }
    }

    /** Once, before any port opens. */
    public record StartupTask(int order) implements Kind {

        @Override
        public <R extends @Nullable Object> R match(
                Function<Cron, R> cron, Function<Worker, R> worker, Function<StartupTask, R> task) {
            return task.apply(this);
        }
    }
}
