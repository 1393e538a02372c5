package dev.nexus.jobs;

import static dev.nexus.jobs.JobApps.RUNNER;
import static dev.nexus.jobs.JobApps.soon;
import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.jobs.internal.CronStore;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.util.Assert;

@NullUnmarked
class CronStoreTests {

    static class Ticker {

        @AsCron(schedule = "* * * * * *")
        public void tick() {}
    }

    /** A store that replicas share, and whose first claim fails. */
    static class Shared implements CronStore {

        final CronStore kept = new MemoryCronStore();
        final AtomicBoolean reachable = new AtomicBoolean();
        final List<Instant> asked = new CopyOnWriteArrayList<>();
        final List<Instant> granted = new CopyOnWriteArrayList<>();

        @Override
        public State state(String cron) {
            return kept.state(cron);
        }

        @Override
        public void setPaused(String cron, boolean paused) {
            kept.setPaused(cron, paused);
        }

        @Override
        public Optional<Claim> claim(String cron, Instant tick) {
            Assert.state(reachable.getAndSet(true), "Unreachable");
            Optional<Claim> claim = kept.claim(cron, tick);
            claim.ifPresent(taken -> granted.add(tick));
            asked.add(tick);
            return claim;
        }
    }

    @Test
    void replicasThatShareAStoreRunEachTickOnceAndOutliveItsFailure() {
        Shared store = new Shared();
        var replica = RUNNER.withBean(Ticker.class).withBean(CronStore.class, () -> store);
        replica.run(first -> replica.run(second -> {
            soon().until(() -> store.asked.size() > Set.copyOf(store.asked).size());
            first.getBean(Crons.class).pause("tick");
            soon().untilAsserted(() -> assertThat(
                            second.getBean(Crons.class).list().get(0).history())
                    .hasSameSizeAs(store.granted));
            assertThat(store.granted).isNotEmpty().doesNotHaveDuplicates();
            assertThat(second.getBean(Crons.class).list().get(0).paused()).isTrue();
        }));
    }
}
