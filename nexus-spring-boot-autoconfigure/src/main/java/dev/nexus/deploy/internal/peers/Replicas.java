package dev.nexus.deploy.internal.peers;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picks among the replicas of one unit, and keeps clear of those that have just failed. */
final class Replicas {

    static final Duration EJECTION = Duration.ofSeconds(30);

    private final List<Replica> all;
    private final LongSupplier nanos;
    private final AtomicInteger turn = new AtomicInteger();

    Replicas(List<String> urls, LongSupplier nanos) {
        this.all = urls.stream().map(Replica::new).toList();
        this.nanos = nanos;
    }

    List<Replica> all() {
        return all;
    }

    /** Prefers one that has not been tried, and among those a healthy one. With none healthy, trying beats refusing. */
    Replica pick(@Nullable String key, List<Replica> tried) {
        if (all.size() == 1) {
            return all.get(0);
        }
        List<Replica> candidates = narrowed(narrowed(all, replica -> !tried.contains(replica)), Replica::isHealthy);
        if (key == null) {
            return candidates.get(Math.floorMod(
                    tried.isEmpty()
                            ? turn.getAndIncrement()
                            : ThreadLocalRandom.current().nextInt(),
                    candidates.size()));
        }
        // Rendezvous hashing: when a replica leaves, only its own keys move.
        return Collections.max(
                candidates,
                Comparator.comparingLong(replica ->
                        new SplittableRandom(((long) key.hashCode() << 32) + replica.url.hashCode()).nextLong()));
    }

    private static List<Replica> narrowed(List<Replica> replicas, Predicate<Replica> wanted) {
        List<Replica> found = replicas.stream().filter(wanted).toList();
        return found.isEmpty() ? replicas : found;
    }

    /** One process of the unit. */
    final class Replica {

        private final String url;
        private volatile @Nullable String failure;
        private volatile long failedAt;

        private Replica(String url) {
            this.url = url;
        }

        String url() {
            return url;
        }

        /** Returns why it is ejected, or null. */
        @Nullable
        String failure() {
            String last = failure;
            return last == null || nanos.getAsLong() - failedAt >= EJECTION.toNanos() ? null : last;
        }

        boolean isHealthy() {
            return failure() == null;
        }

        void eject(String reason) {
            failedAt = nanos.getAsLong();
            failure = reason;
        }

        void restore() {
            if (failure != null) {
                failure = null;
            }
        }
    }
}
