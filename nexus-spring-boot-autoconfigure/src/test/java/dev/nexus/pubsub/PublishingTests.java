package dev.nexus.pubsub;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.awaitility.Awaitility.await;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.NexusCoreAutoConfiguration;
import dev.nexus.support.ForeignLoop;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowingConsumer;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.reactive.AbstractReactiveTransactionManager;
import org.springframework.transaction.reactive.GenericReactiveTransaction;
import org.springframework.transaction.reactive.TransactionalOperator;
import org.springframework.transaction.support.DefaultTransactionDefinition;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;
import reactor.core.publisher.Mono;

/** Limits and transactions, which do not depend on the transport. */
@NullUnmarked
class PublishingTests {

    @AsTopic("note")
    record Note(String text) {}

    static class Desk {

        final List<String> quick = new CopyOnWriteArrayList<>();
        final List<String> slow = new CopyOnWriteArrayList<>();
        final Semaphore pace = new Semaphore(0);

        @Autowired
        Topic<Note> notes;

        @AsSubscriber
        public void quick(Note note) {
            quick.add(note.text());
        }

        @AsSubscriber
        public void slow(Note note) throws InterruptedException {
            pace.acquire();
            slow.add(note.text());
        }

        void publish(String text) {
            notes.publish(new Note(text));
        }
    }

    static class EmptyReactiveTransactions extends AbstractReactiveTransactionManager {

        @Override
        protected Object doGetTransaction(
                org.springframework.transaction.reactive.TransactionSynchronizationManager manager) {
            return new Object();
        }

        @Override
        protected Mono<Void> doBegin(
                org.springframework.transaction.reactive.TransactionSynchronizationManager manager,
                Object transaction,
                TransactionDefinition definition) {
            return Mono.empty();
        }

        @Override
        protected Mono<Void> doCommit(
                org.springframework.transaction.reactive.TransactionSynchronizationManager manager,
                GenericReactiveTransaction status) {
            return Mono.empty();
        }

        @Override
        protected Mono<Void> doRollback(
                org.springframework.transaction.reactive.TransactionSynchronizationManager manager,
                GenericReactiveTransaction status) {
            return Mono.empty();
        }
    }

    private final MeterRegistry meters = new SimpleMeterRegistry();
    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    JacksonAutoConfiguration.class,
                    NexusCoreAutoConfiguration.class,
                    NexusPubSubAutoConfiguration.class))
            .withBean(MeterRegistry.class, () -> meters)
            .withBean(Desk.class);
    private final TransactionTemplate transactions =
            new TransactionTemplate(new DataSourceTransactionManager(new DriverManagerDataSource("jdbc:h2:mem:")));

    /** Runs some work, shuts down, and returns all that the slow subscriber got. */
    private List<String> delivered(ThrowingConsumer<Desk> work, String... properties) {
        AtomicReference<Desk> found = new AtomicReference<>();
        runner.withPropertyValues(properties).run(context -> {
            found.set(context.getBean(Desk.class));
            try {
                work.accept(found.get());
            } finally {
                found.get().pace.release(1000);
            }
            await().pollInterval(Duration.ofMillis(10))
                    .until(() -> meters.get("nexus.topic.outbox").gauge().value() == 0);
        });
        assertThat(found.get().quick).isEqualTo(found.get().slow);
        return found.get().slow;
    }

    private static void assertRefused(ErrorCode code, String message, Runnable publishing) {
        assertThatExceptionOfType(NexusException.class)
                .isThrownBy(publishing::run)
                .withMessageContaining(message)
                .returns(code, NexusException::code);
    }

    @Test
    void fullSubscriptionRefusesTheMessageForAllOfThem() {
        List<String> delivered = delivered(
                desk -> {
                    desk.publish("a");
                    desk.publish("b");
                    assertRefused(ErrorCode.UNAVAILABLE, "note is full", () -> desk.publish("c"));
                },
                "nexus.pubsub.memory.capacity=2");
        assertThat(delivered).containsExactly("a", "b");
    }

    @Test
    void blockingPublishIsRefusedOnAnotherLibrarysEventLoop() {
        assertThat(delivered(desk -> assertThat(ForeignLoop.failureOf(() -> desk.publish("a")))
                        .hasMessageContaining("Use publishReactive")))
                .isEmpty();
    }

    @Test
    void bytesAreBoundedToo() {
        List<String> delivered = delivered(
                desk -> {
                    assertRefused(ErrorCode.TOO_LARGE, "1024 bytes", () -> desk.publish("x".repeat(1024)));
                    desk.publish("x".repeat(900));
                    assertRefused(ErrorCode.UNAVAILABLE, "note is full", () -> desk.publish("y".repeat(900)));
                },
                "nexus.pubsub.max-message-size=1KB",
                "nexus.pubsub.memory.max-total-size=1KB");
        assertThat(delivered).hasSize(1);
    }

    @Test
    void headersThatABrokerWouldActOnOrRefuseAreRefused() {
        assertThat(delivered(desk -> {
                    for (String name : List.of("CC", "x-delivery-attempt", "x-death", "", "line\nbreak")) {
                        assertThatIllegalArgumentException()
                                .isThrownBy(() -> desk.notes.publish(new Note("a"), Map.of(name, "1")));
                    }
                    assertRefused(
                            ErrorCode.TOO_LARGE,
                            "headers",
                            () -> desk.notes.publish(new Note("a"), Map.of("big", "x".repeat(20_000))));
                }))
                .isEmpty();
    }

    @Test
    void failureAfterTheCommitIsRetriedAndCounted() {
        List<String> delivered = delivered(
                desk -> {
                    transactions.executeWithoutResult(
                            status -> Stream.of("a", "b", "c").forEach(desk::publish));
                    await().until(() ->
                            meters.find("nexus.topic.publish.retries").counter() != null);
                    assertThat(meters.get("nexus.topic.outbox").gauge().value()).isEqualTo(2);
                },
                "nexus.pubsub.memory.capacity=1");
        assertThat(delivered).containsExactly("a", "b", "c");
    }

    @Test
    void fullOutboxFailsTheTransactionInsteadOfLosingItsMessage() {
        List<String> delivered = delivered(
                desk -> {
                    assertRefused(
                            ErrorCode.UNAVAILABLE,
                            "Too many",
                            () -> transactions.executeWithoutResult(
                                    status -> Stream.of("a", "b", "c").forEach(desk::publish)));
                    transactions.executeWithoutResult(
                            status -> Stream.of("d", "e").forEach(desk::publish));
                },
                "nexus.pubsub.outbox-capacity=2");
        assertThat(delivered).containsExactly("d", "e");
    }

    @Test
    void innerTransactionsDecideForTheirOwnMessages() {
        List<String> delivered = delivered(desk -> transactions.executeWithoutResult(outer -> {
            inner(TransactionDefinition.PROPAGATION_NESTED, false, () -> desk.publish("first, undone"));
            desk.publish("outer");
            inner(TransactionDefinition.PROPAGATION_NESTED, false, () -> desk.publish("nested, undone"));
            inner(TransactionDefinition.PROPAGATION_NESTED, true, () -> desk.publish("nested"));
            inner(TransactionDefinition.PROPAGATION_REQUIRES_NEW, true, () -> desk.publish("new"));
            inner(TransactionDefinition.PROPAGATION_REQUIRES_NEW, false, () -> desk.publish("new, undone"));
        }));
        assertThat(delivered).containsExactly("new", "outer", "nested");
    }

    private void inner(int propagation, boolean commit, Runnable work) {
        new TransactionTemplate(transactions.getTransactionManager(), new DefaultTransactionDefinition(propagation))
                .executeWithoutResult(status -> {
                    work.run();
                    if (!commit) {
                        status.setRollbackOnly();
                    }
                });
    }

    @Test
    void publishFromACallbackOfTheCommitIsNotForgotten() {
        List<String> delivered = delivered(desk -> transactions.executeWithoutResult(
                status -> TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
                    @Override
                    public void afterCommit() {
                        desk.publish("after commit");
                    }

                    @Override
                    public void afterCompletion(int outcome) {
                        desk.publish("after completion");
                    }
                })));
        assertThat(delivered).containsExactlyInAnyOrder("after commit", "after completion");
    }

    @Test
    void reactiveTransactionPublishesAfterItsCommitAndNeverOnRollback() {
        TransactionalOperator reactive = TransactionalOperator.create(new EmptyReactiveTransactions());
        List<String> delivered = delivered(desk -> {
            reactive.transactional(desk.notes
                            .publishReactive(new Note("undone"))
                            .then(Mono.error(new IllegalStateException())))
                    .onErrorComplete()
                    .block();
            reactive.transactional(desk.notes
                            .publishReactive(new Note("committed"))
                            .then(desk.notes
                                    .publishReactive(new Note("meanwhile"))
                                    .contextWrite(context -> reactor.util.context.Context.empty())))
                    .block();
        });
        assertThat(delivered).containsExactly("meanwhile", "committed");
    }
}
