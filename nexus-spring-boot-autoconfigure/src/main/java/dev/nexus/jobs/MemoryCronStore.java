package dev.nexus.jobs;

import dev.nexus.jobs.internal.CronStore;
import dev.nexus.jobs.internal.CronStore.Result;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the crons' state in this process. */
final class MemoryCronStore implements CronStore {

    private final Map<String, Kept> crons = new HashMap<>();

    @Override
    public synchronized State state(String cron) {
        Kept kept = kept(cron);
        return new State(kept.paused, kept.running, List.copyOf(kept.history));
    }

    @Override
    public synchronized void setPaused(String cron, boolean paused) {
        kept(cron).paused = paused;
    }

    @Override
    public synchronized Optional<Claim> claim(String cron, @Nullable Instant tick) {
        Kept kept = kept(cron);
        if (kept.running || (tick != null && (kept.paused || !tick.isAfter(kept.lastTick)))) {
            return Optional.empty();
        }
        kept.running = true;
        kept.lastTick = tick != null ? tick : kept.lastTick;
        return Optional.of(result -> finish(kept, result));
    }

    private synchronized void finish(Kept kept, Result result) {
        if (kept.history.size() == HISTORY) {
            kept.history.removeLast();
        }
        kept.history.addFirst(result);
        kept.running = false;
    }

    private Kept kept(String cron) {
        return crons.computeIfAbsent(cron, name -> new Kept());
    }

    private static final class Kept {

        private final Deque<Result> history = new ArrayDeque<>();
        private Instant lastTick = Instant.MIN;
        private boolean paused;
        private boolean running;
    }
}
