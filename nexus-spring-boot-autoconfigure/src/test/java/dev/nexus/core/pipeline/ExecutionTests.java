package dev.nexus.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.Http;
import dev.nexus.support.RunningApp;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.transaction.annotation.EnableTransactionManagement;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import reactor.core.publisher.Flux;

class ExecutionTests {

    static class Slow {

        final Semaphore entered = new Semaphore(0);
        final CountDownLatch gate = new CountDownLatch(1);

        @AsRest("GET /slow")
        public String slow() throws InterruptedException {
            entered.release();
            gate.await();
            return "done";
        }

        @AsSse("/endless")
        public Flux<String> endless() {
            return Flux.<String>never().startWith("first");
        }
    }

    static class Ledger {

        @Transactional
        @AsRest("GET /transaction")
        public boolean inTransaction(@Min(1) int amount) {
            return TransactionSynchronizationManager.isActualTransactionActive();
        }

        @AsRest("GET /thread")
        public String thread() {
            return Thread.currentThread().toString();
        }
    }

    @EnableTransactionManagement
    static class Proxying {}

    @Test
    void fullPoolAndQueueRefuseCallsAndThenRecover() throws InterruptedException {
        try (RunningApp app = RunningApp.start(
                List.of(Slow.class), "nexus.execution.max-threads=2", "nexus.execution.queue-capacity=1")) {
            Slow slow = app.bean(Slow.class);
            List<CompletableFuture<Http.Reply>> calls =
                    Stream.generate(() -> app.http().startGet("/slow")).limit(5).toList();
            await().until(() -> calls.stream().filter(CompletableFuture::isDone).count() == 2);
            slow.entered.acquire(2);
            assertThat(slow.entered.availablePermits()).isZero();
            slow.gate.countDown();
            assertThat(calls.stream().map(call -> call.join().status()))
                    .containsExactlyInAnyOrder(200, 200, 200, 503, 503);
            assertThat(app.http().get("/slow").status()).isEqualTo(200);
        }
    }

    @Test
    void shutdownEndsStreamsAndFinishesCallsInFlight() throws InterruptedException {
        RunningApp app = RunningApp.start(List.of(Slow.class));
        Slow slow = app.bean(Slow.class);
        CompletableFuture<Http.Reply> call = app.http().startGet("/slow");
        slow.entered.acquire();
        try (Stream<String> stream = app.http().lines("/endless")) {
            CompletableFuture<Void> closed = CompletableFuture.runAsync(app::close);
            assertThat(stream.toList()).contains("data:\"first\"");
            assertThat(closed).isNotDone();
            slow.gate.countDown();
            assertThat(call.join().text()).isEqualTo("\"done\"");
            closed.join();
        }
    }

    @Test
    void handlerIsCalledThroughItsProxyOnTheConfiguredKindOfThread() {
        try (RunningApp app = RunningApp.start(
                List.of(Ledger.class, EmptyTransactions.class, Proxying.class),
                "spring.threads.virtual.enabled=true")) {
            assertThat(app.http().get("/transaction?amount=1").text()).isEqualTo("true");
            assertThat(app.http().get("/transaction?amount=0").status()).isEqualTo(400);
            assertThat(app.http().get("/thread").json().asString())
                    .startsWith(Runtime.version().feature() >= 21 ? "VirtualThread" : "Thread")
                    .contains("nexus-worker");
        }
    }
}
