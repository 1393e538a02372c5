package dev.nexus.jobs;

import static dev.nexus.jobs.JobApps.RUNNER;
import static dev.nexus.jobs.JobApps.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Shutdown;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.RunningApp;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.annotation.Order;
import reactor.core.publisher.Mono;

@NullUnmarked
class JobLifecycleTests {

    @AsTopic("lifecycle.note")
    record Note(String text) {}

    static class Diary {

        final List<String> lines = new CopyOnWriteArrayList<>();
        final CountDownLatch working = new CountDownLatch(1);

        @Autowired
        Topic<Note> notes;

        @Autowired
        Shutdown shutdown;

        @AsStartupTask
        public Mono<Long> zebra() {
            return Mono.delay(Duration.ofMillis(30)).doOnNext(tick -> lines.add("zebra"));
        }

        @AsStartupTask
        public void apple() {
            lines.add("apple");
        }

        @Order(1)
        @AsStartupTask
        public void first() {
            notes.publish(new Note("heard the task"));
            lines.add("first");
        }

        @EventListener(WebServerInitializedEvent.class)
        void opened() {
            lines.add("port");
        }

        @AsSubscriber
        public void hear(Note note) {
            lines.add(note.text());
        }

        @AsWorker
        public void work() {
            working.countDown();
            try {
                new CountDownLatch(1).await();
            } catch (InterruptedException e) {
                notes.publish(new Note("heard the worker"));
                soon().until(() -> lines.contains("heard the worker"));
            }
        }

        @AsCron(schedule = "-")
        public Mono<Void> lastRun() {
            return shutdown.begun()
                    .then(Mono.delay(Duration.ofMillis(50)))
                    .then(notes.publishReactive(new Note("heard the cron")));
        }
    }

    static class Failing {

        final List<String> calls = new CopyOnWriteArrayList<>();

        @AsStartupTask(name = "load-keys")
        public Mono<Void> load() {
            return Mono.error(new IOException("No key file"));
        }

        @AsStartupTask
        public void later() {
            calls.add("later");
        }

        @AsWorker
        public void work() {
            calls.add("work");
        }
    }

    static class Endless {

        final AtomicInteger tasks = new AtomicInteger();
        final AtomicInteger works = new AtomicInteger();

        @AsStartupTask
        public void task() {
            tasks.incrementAndGet();
        }

        @AsWorker
        public Mono<Void> work() {
            works.incrementAndGet();
            return Mono.never();
        }

        @AsCron(schedule = "-")
        public void endless() throws InterruptedException {
            new CountDownLatch(1).await();
        }
    }

    @Test
    void tasksComeBeforeEveryPortAndJobsStopBeforeSubscribers() throws InterruptedException {
        Diary diary;
        CompletableFuture<Crons.Run> run;
        try (RunningApp app = RunningApp.start(
                List.of(Diary.class),
                "management.server.port=0",
                "management.server.address=127.0.0.1",
                "spring.main.lazy-initialization=true")) {
            diary = app.bean(Diary.class);
            diary.working.await();
            run = app.bean(Crons.class).trigger("lastRun").toCompletableFuture();
        }
        assertThat(diary.lines)
                .startsWith("first", "zebra", "apple")
                .containsSubsequence("port", "port")
                .contains("heard the task", "heard the cron", "heard the worker");
        assertThat(run).isCompletedWithValueMatching(result -> result.error() == null);
    }

    @Test
    void failedTaskStopsStartUpAndIsNamed() {
        Failing failing = new Failing();
        RUNNER.withBean(Failing.class, () -> failing)
                .run(context -> assertThat(context.getStartupFailure())
                        .hasRootCauseMessage("No key file")
                        .cause()
                        .hasMessageContainingAll("start-up task 'load-keys'", "Failing.load()"));
        assertThat(failing.calls).isEmpty();
    }

    @Test
    void stoppedContextInterruptsALateCronAndRestartsWithoutItsTasks() {
        RUNNER.withBean(Endless.class)
                .withPropertyValues("spring.lifecycle.timeout-per-shutdown-phase=100ms")
                .run(context -> {
                    Crons crons = context.getBean(Crons.class);
                    CompletableFuture<Crons.Run> run = crons.trigger("endless").toCompletableFuture();
                    context.stop();
                    assertThat(run.get(20, TimeUnit.SECONDS).error()).contains("InterruptedException");
                    assertThatThrownBy(() -> crons.trigger("endless"))
                            .isInstanceOfSatisfying(
                                    NexusException.class,
                                    e -> assertThat(e.code()).isEqualTo(ErrorCode.UNAVAILABLE));

                    soon().until(() -> context.getBean(BackgroundWorkers.class)
                                    .list()
                                    .get(0)
                                    .status()
                            == BackgroundWorkers.Status.STOPPED);
                    context.start();
                    soon().until(() -> context.getBean(Endless.class).works.get() == 2);
                    assertThat(context.getBean(Endless.class).tasks).hasValue(1);
                });
    }
}
