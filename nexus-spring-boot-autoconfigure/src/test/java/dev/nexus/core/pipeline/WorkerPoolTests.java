package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hamcrest.Matchers;
import org.junit.jupiter.api.Test;

class WorkerPoolTests {

    private final List<Thread> made = new CopyOnWriteArrayList<>();
    private final List<Throwable> uncaught = new CopyOnWriteArrayList<>();
    private final CountDownLatch gate = new CountDownLatch(1);

    private WorkerPool pool(int maxThreads, Duration keepAlive) {
        return new WorkerPool(maxThreads, keepAlive, work -> {
            Thread thread = new Thread(work);
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((where, thrown) -> uncaught.add(thrown));
            made.add(thread);
            return thread;
        });
    }

    private void waitAtGate() {
        try {
            gate.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Test
    void tasksThatBlockEachGetAThreadUpToTheLimitAndTheRestWait() {
        AtomicInteger begun = new AtomicInteger();
        try (WorkerPool pool = pool(20, Duration.ofMinutes(1))) {
            for (int i = 0; i < 30; i++) {
                pool.execute(() -> {
                    begun.incrementAndGet();
                    waitAtGate();
                });
            }
            await().untilAtomic(begun, Matchers.is(20));
            gate.countDown();
            await().untilAtomic(begun, Matchers.is(30));
            assertThat(made).hasSize(20);
        }
    }

    @Test
    void idleThreadIsUsedAgainAndGetsNoInterruptOrFailureFromTheTaskBefore() throws Exception {
        try (WorkerPool pool = pool(20, Duration.ofMinutes(1))) {
            pool.execute(() -> {
                Thread.currentThread().interrupt();
                throw new AssertionError("first");
            });
            await().until(() -> !uncaught.isEmpty() && made.get(0).getState() == Thread.State.TIMED_WAITING);

            assertThat(CompletableFuture.supplyAsync(Thread::interrupted, pool).get(30, TimeUnit.SECONDS))
                    .isFalse();
            assertThat(made).hasSize(1);
            assertThat(uncaught)
                    .singleElement()
                    .extracting(Throwable::getMessage)
                    .isEqualTo("first");
        }
    }

    @Test
    void noTaskIsLostWhileThreadsComeAndGo() throws Exception {
        try (WorkerPool pool = pool(3, Duration.ofNanos(20_000))) {
            AtomicInteger done = new AtomicInteger();
            Runnable caller = () -> {
                for (int i = 0; i < 2_000; i++) {
                    CompletableFuture.runAsync(done::incrementAndGet, pool).join();
                }
            };
            CompletableFuture.allOf(Stream.generate(
                                    () -> CompletableFuture.runAsync(caller, task -> new Thread(task).start()))
                            .limit(4)
                            .toArray(CompletableFuture<?>[]::new))
                    .get(60, TimeUnit.SECONDS);

            assertThat(done).hasValue(8_000);
            await().until(() -> made.stream().filter(Thread::isAlive).count() == 1);
        }
    }

    @Test
    void closingInterruptsWhatRunsAndRefusesTheRest() {
        WorkerPool pool = pool(1, Duration.ofMinutes(1));
        AtomicBoolean ran = new AtomicBoolean();
        pool.execute(this::waitAtGate);
        await().until(() -> made.get(0).getState() == Thread.State.WAITING);
        pool.execute(() -> ran.set(true));

        pool.close();

        await().until(() -> !made.get(0).isAlive());
        assertThat(ran).isFalse();
        assertThatThrownBy(() -> pool.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void taskIsRefusedWhenTheSystemGivesNoThreadAndThePoolRecovers() throws Exception {
        AtomicBoolean exhausted = new AtomicBoolean(true);
        try (WorkerPool pool = new WorkerPool(2, Duration.ofMinutes(1), work -> new Thread(work) {
            @Override
            public synchronized void start() {
                if (exhausted.get()) {
                    throw new OutOfMemoryError("unable to create native thread");
                }
                super.start();
            }
        })) {
            assertThatThrownBy(() -> pool.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
            exhausted.set(false);
            assertThat(CompletableFuture.supplyAsync(() -> "ran", pool).get(30, TimeUnit.SECONDS))
                    .isEqualTo("ran");
        }
    }
}
