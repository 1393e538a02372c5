package dev.nexus.jobs;

import static dev.nexus.jobs.JobApps.RUNNER;
import static dev.nexus.jobs.JobApps.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.nexus.jobs.BackgroundWorkers.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@NullUnmarked
class WorkerTests {

    static class Crew {

        final AtomicInteger attempts = new AtomicInteger();
        final List<String> ended = new CopyOnWriteArrayList<>();
        final CountDownLatch working = new CountDownLatch(3);

        @AsWorker
        public void blocking() throws InterruptedException {
            working.countDown();
            try {
                new CountDownLatch(1).await();
            } finally {
                Mono.delay(Duration.ofMillis(50)).block();
                ended.add("blocking");
            }
        }

        @AsWorker
        public Flux<Long> reactive() {
            return Flux.<Long>never()
                    .doOnSubscribe(subscription -> working.countDown())
                    .doOnCancel(() -> ended.add("reactive"));
        }

        @AsWorker
        public Flux<Integer> synchronous() {
            return Flux.<Integer>generate(sink -> {
                        LockSupport.parkNanos(1_000_000);
                        sink.next(1);
                    })
                    .doOnSubscribe(subscription -> working.countDown())
                    .doOnCancel(() -> ended.add("synchronous"));
        }

        @AsWorker(restart = true)
        public void brief() {}

        @AsWorker
        public void doomed() {
            throw new LinkageError("Broken");
        }

        @AsWorker(restart = true)
        public Mono<Void> flaky() {
            if (attempts.incrementAndGet() == 1) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("Interrupted itself");
            }
            return attempts.get() <= 3 ? Mono.error(new IOException("Attempt " + attempts)) : Mono.never();
        }
    }

    static class Stubborn {

        final Semaphore release = new Semaphore(0);
        final AtomicInteger calls = new AtomicInteger();

        @AsWorker
        public void deaf() {
            calls.incrementAndGet();
            release.acquireUninterruptibly();
        }
    }

    private static BackgroundWorkers.Entry entry(BackgroundWorkers workers, String name) {
        return workers.list().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void workersShowHowTheyFareAndAreAwaitedAtShutdown() {
        RUNNER.withBean(Crew.class)
                .withPropertyValues("nexus.jobs.min-backoff=5ms")
                .run(context -> {
                    Crew crew = context.getBean(Crew.class);
                    BackgroundWorkers workers = context.getBean(BackgroundWorkers.class);
                    soon().untilAsserted(() -> assertThat(workers.list())
                            .extracting("name", "status", "restarts", "lastError")
                            .containsExactly(
                                    tuple("blocking", Status.RUNNING, 0L, null),
                                    tuple("brief", Status.FINISHED, 0L, null),
                                    tuple("doomed", Status.FAILED, 0L, "java.lang.LinkageError: Broken"),
                                    tuple("flaky", Status.RUNNING, 3L, "java.io.IOException: Attempt 3"),
                                    tuple("reactive", Status.RUNNING, 0L, null),
                                    tuple("synchronous", Status.RUNNING, 0L, null)));
                    crew.working.await();

                    context.close();
                    assertThat(crew.ended).containsExactlyInAnyOrder("blocking", "reactive", "synchronous");
                    assertThat(entry(workers, "blocking"))
                            .extracting("status", "lastError")
                            .containsExactly(Status.STOPPED, null);
                    assertThat(entry(workers, "doomed").status()).isEqualTo(Status.FAILED);
                });
    }

    @Test
    void shutdownCutsABackoffShort() {
        RUNNER.withBean(Crew.class)
                .withPropertyValues("nexus.jobs.min-backoff=1h", "nexus.jobs.max-backoff=1h")
                .run(context -> {
                    BackgroundWorkers workers = context.getBean(BackgroundWorkers.class);
                    soon().until(() -> entry(workers, "flaky").status() == Status.RESTARTING);
                    context.close();
                    assertThat(entry(workers, "flaky"))
                            .extracting("status", "restarts")
                            .containsExactly(Status.STOPPED, 0L);
                });
    }

    @Test
    void workerThatIgnoresInterruptsNeitherHoldsShutdownNorRunsTwice() {
        RUNNER.withBean(Stubborn.class)
                .withPropertyValues("spring.lifecycle.timeout-per-shutdown-phase=50ms")
                .run(context -> {
                    Stubborn stubborn = context.getBean(Stubborn.class);
                    BackgroundWorkers workers = context.getBean(BackgroundWorkers.class);
                    context.stop();
                    context.start();
                    stubborn.release.release(2);
                    soon().until(() -> entry(workers, "deaf").status() == Status.STOPPED);
                    assertThat(stubborn.calls).hasValue(1);
                });
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "0, 1, 2", "59, 16, 32", "0, 32, 60", "0, 60, 60", "60, 60, 1"})
    void backoffDoublesUpToItsLimitAndResetsAfterALongRun(int ran, int previous, int next) {
        NexusJobsProperties backoff = new NexusJobsProperties(Duration.ofSeconds(1), Duration.ofMinutes(1));
        assertThat(backoff.after(Duration.ofSeconds(ran), Duration.ofSeconds(previous)))
                .hasSeconds(next);
    }
}
