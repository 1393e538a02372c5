package dev.nexus.jobs;

import static dev.nexus.jobs.JobApps.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.Describe;
import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.RunningApp;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.contextpropagation.ObservationThreadLocalAccessor;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import reactor.core.publisher.Mono;

@NullUnmarked
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class CronTests {

    @NexusModule("chores")
    @EnableScheduling
    @EnableTransactionManagement
    static class Chores {

        static final AtomicInteger SLOW_RUNS = new AtomicInteger();
        static final CountDownLatch RELEASE = new CountDownLatch(1);
        static volatile String seen;

        @Autowired
        Crons crons;

        @AsCron(schedule = "* * * * * *")
        public void pulse() {}

        @AsCron(schedule = "* * * * * *")
        public void pausable() {}

        @AsCron(schedule = "* * * * * *")
        public void slow() throws InterruptedException {
            SLOW_RUNS.incrementAndGet();
            RELEASE.await();
        }

        @Describe("Tidies up")
        @AsCron(name = "${chore.name}", schedule = " ${chore.minute}\t3  29 2 * ", zone = "${chore.zone:Asia/Tokyo}")
        public void named() {}

        @Transactional
        @AsCron(schedule = "-")
        public void proxied() {
            seen = TransactionSynchronizationManager.isActualTransactionActive() + " " + MDC.get("traceId");
        }

        @AsCron(schedule = "-")
        public void broken() {
            throw new StackOverflowError("x".repeat(5000));
        }

        @AsCron(schedule = "-")
        public Mono<Void> reactive() {
            return Mono.delay(Duration.ofMillis(30))
                    .then(Mono.deferContextual(context -> Mono.error(
                            new IOException("Observed: " + context.hasKey(ObservationThreadLocalAccessor.KEY)))));
        }

        @AsCron(schedule = "-")
        public CompletionStage<Void> staged() {
            return CompletableFuture.runAsync(() -> {
                throw new IllegalStateException("Later");
            });
        }
    }

    private final RunningApp app =
            RunningApp.start(List.of(Chores.class, EmptyTransactions.class), "chore.name=tidy-up", "chore.minute=7");
    private final Crons crons = app.bean(Crons.class);

    @AfterAll
    void stop() {
        Chores.RELEASE.countDown();
        app.close();
    }

    private Crons.Entry entry(String name) {
        return crons.list().stream()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private Crons.Run run(String name) {
        return crons.trigger(name)
                .toCompletableFuture()
                .orTimeout(20, TimeUnit.SECONDS)
                .join();
    }

    private void awaitWholeTick() {
        Instant now = Instant.now();
        soon().until(() -> entry("pulse").history().stream()
                        .filter(run -> run.startedAt().isAfter(now))
                        .count()
                >= 2);
    }

    @Test
    void listsWhatWasDeclaredWithPlaceholdersResolved() {
        Crons.Entry entry = entry("tidy-up");
        assertThat(entry)
                .extracting("module", "description", "schedule", "zone", "paused", "running", "history")
                .containsExactly("chores", "Tidies up", "7 3 29 2 *", ZoneId.of("Asia/Tokyo"), false, false, List.of());
        assertThat(entry.nextRun().atZone(entry.zone()).toString()).contains("-02-29T03:07+09:00");
        assertThat(entry("broken").nextRun()).isNull();
        assertThat(entry("broken").zone()).isEqualTo(ZoneId.systemDefault());
    }

    @Test
    void runsNeverOverlapAndAPausedCronSkipsItsTicks() {
        crons.pause("pausable");
        soon().until(() -> entry("slow").running() && !entry("pausable").running());
        List<Crons.Run> before = entry("pausable").history();
        awaitWholeTick();

        assertThat(Chores.SLOW_RUNS).hasValue(1);
        assertThatThrownBy(() -> crons.trigger("slow"))
                .isInstanceOfSatisfying(
                        NexusException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.CONFLICT));
        assertThat(entry("pausable")).extracting("paused", "nextRun", "history").containsExactly(true, null, before);
        assertThat(run("pausable").manual()).isTrue();

        crons.resume("pausable");
        Chores.RELEASE.countDown();
        soon().until(() -> !entry("pausable").history().get(0).manual() && Chores.SLOW_RUNS.get() > 1);
        assertThat(entry("pulse").history().stream().map(run -> run.startedAt().getEpochSecond()))
                .doesNotHaveDuplicates();
    }

    @Test
    void runGoesThroughTheProxyInATraceOfItsOwn() {
        Crons.Run run = run("proxied");
        assertThat(run.error()).isNull();
        assertThat(run.traceId()).hasSize(32).isNotEqualTo(run("proxied").traceId());
        assertThat(Chores.seen)
                .isEqualTo("true " + entry("proxied").history().get(0).traceId());
    }

    @Test
    void keepsTheLastTwentyResultsAndCountsThemAll() {
        List<Crons.Run> runs = new ArrayList<>();
        IntStream.range(0, 22).forEach(i -> runs.add(0, run("broken")));
        assertThat(entry("broken").history()).isEqualTo(runs.subList(0, 20));
        assertThat(runs.get(0).error())
                .startsWith("java.lang.StackOverflowError: xxx")
                .hasSizeLessThan(1100);
        assertThat(app.bean(MeterRegistry.class)
                        .get("nexus.cron")
                        .tags("module", "chores", "cron", "broken", "trigger", "MANUAL", "outcome", "FAILURE")
                        .timer()
                        .count())
                .isEqualTo(22);
    }

    @Test
    void reactiveRunLastsUntilItsResultEnds() {
        assertThat(run("reactive").error()).isEqualTo("java.io.IOException: Observed: true");
        assertThat(run("staged").error()).isEqualTo("java.lang.IllegalStateException: Later");
    }

    @Test
    void unknownNameIsNotFound() {
        for (Consumer<String> action : List.<Consumer<String>>of(crons::pause, crons::resume, crons::trigger)) {
            assertThatThrownBy(() -> action.accept("nope"))
                    .isInstanceOfSatisfying(
                            NexusException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.NOT_FOUND));
        }
    }

    @Test
    void bootKeepsItsOwnSchedulerAndExecutor() {
        assertThat(app.context().getBeanNamesForType(TaskScheduler.class)).containsExactly("taskScheduler");
        assertThat(app.context().containsBean("applicationTaskExecutor")).isTrue();
    }
}
