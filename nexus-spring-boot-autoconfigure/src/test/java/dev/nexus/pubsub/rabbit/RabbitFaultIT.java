package dev.nexus.pubsub.rabbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.pubsub.AsSubscriber;
import dev.nexus.pubsub.AsTopic;
import dev.nexus.pubsub.Subscriptions;
import dev.nexus.pubsub.Topic;
import dev.nexus.support.EmptyTransactions;
import dev.nexus.support.RunningApp;
import dev.nexus.support.TcpRelay;
import io.micrometer.core.instrument.MeterRegistry;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.awaitility.core.ConditionFactory;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;

@NullUnmarked
class RabbitFaultIT {

    @AsTopic("fault.tick")
    record Tick(int number) {}

    @AsTopic("fault.unheard")
    record Unheard() {}

    static class Clock {

        final Set<Integer> handled = ConcurrentHashMap.newKeySet();

        @Autowired
        Topic<Tick> ticks;

        @Autowired
        Topic<Unheard> unheard;

        @AsSubscriber(maxAttempts = 1)
        public void hear(Tick tick) {
            Assert.state(tick.number() >= 0, "Negative");
            handled.add(tick.number());
        }
    }

    private TestBroker broker;

    @BeforeEach
    void connect() throws Exception {
        broker = new TestBroker();
    }

    @AfterEach
    void cleanUp() throws IOException {
        if (broker != null) {
            broker.close();
        }
    }

    private RunningApp start(String address, String... properties) {
        String[] quiet = {
            "logging.level.dev.nexus=off", "logging.level.org.springframework=off", "logging.level.com.rabbitmq=off"
        };
        return broker.start(address, List.of(Clock.class), StringUtils.concatenateStringArrays(quiet, properties));
    }

    private static ConditionFactory soon() {
        return await().pollInterval(Duration.ofMillis(50)).atMost(Duration.ofSeconds(30));
    }

    private static void assertUnavailable(Runnable publishing, String cause) {
        assertThatExceptionOfType(NexusException.class)
                .isThrownBy(publishing::run)
                .returns(ErrorCode.UNAVAILABLE, NexusException::code)
                .withMessageNotContaining("127.0.0.1")
                .havingCause()
                .withMessageContaining(cause);
    }

    @Test
    void unreachableBrokerStopsStartUp() throws IOException {
        try (TcpRelay relay = new TcpRelay(URI.create(broker.address))) {
            relay.cut();
            assertThatThrownBy(() -> start(relay.address()))
                    .rootCause()
                    .isInstanceOf(WiringException.class)
                    .hasMessageContainingAll("RabbitMQ at 127.0.0.1:", "cannot be reached", "spring.rabbitmq")
                    .hasMessageNotContaining(URI.create(broker.address).getUserInfo());
        }
    }

    @Test
    void queueWithOtherArgumentsGivesOneClearError() throws IOException {
        broker.channel.queueDeclare("fault.tick.hear", true, false, false, Map.of("x-max-length", 5));
        try {
            assertThatThrownBy(() -> start(broker.address))
                    .rootCause()
                    .isInstanceOfSatisfying(
                            WiringException.class,
                            failure -> assertThat(failure.problems()).hasSize(1))
                    .hasMessageContainingAll("queue fault.tick.hear", "other settings", "x-max-length");
        } finally {
            broker.channel.queueDelete("fault.tick.hear");
            broker.channel.queueDelete("fault.tick.hear.dlq");
        }
    }

    @Test
    void outageShowsInHealthFailsPublishesAndHeals() throws IOException {
        try (TcpRelay relay = new TcpRelay(URI.create(broker.address));
                RunningApp app = start(
                        relay.address(),
                        "nexus.pubsub.rabbit.publish-timeout=2s",
                        "management.endpoint.health.show-components=always")) {
            Clock clock = app.bean(Clock.class);
            clock.ticks.publish(new Tick(1));

            relay.stall();
            assertUnavailable(() -> clock.ticks.publish(new Tick(2)), "No confirm within 2000 ms");
            relay.cut();
            assertUnavailable(() -> clock.ticks.publish(new Tick(3)), "RabbitMQ at 127.0.0.1");
            soon().until(() -> app.http().get("/actuator/health/topics").text().contains("DOWN"));
            new org.springframework.transaction.support.TransactionTemplate(new EmptyTransactions())
                    .executeWithoutResult(status -> clock.ticks.publish(new Tick(4)));

            relay.mend();
            soon().until(() -> clock.handled.containsAll(List.of(1, 4)));
            assertThat(app.http().get("/actuator/health/topics").text()).contains("UP");
            assertThat(clock.handled).doesNotContain(3);
        }
    }

    @Test
    void replicasShareAQuorumQueueAndUnroutedMessagesAreCountedWithoutConfirms() throws IOException {
        String[] properties = {"nexus.pubsub.rabbit.queue-type=quorum", "nexus.pubsub.rabbit.confirms=false"};
        try (RunningApp one = start(broker.address, properties);
                RunningApp other = start(broker.address, properties)) {
            for (String queue : List.of("fault.tick.hear", "fault.tick.hear.dlq")) {
                // A declaration that differs from what exists closes the channel.
                broker.channel.queueDeclare(
                        queue, true, false, false, Map.of("x-queue-type", "quorum", "x-delivery-limit", 2147483647));
            }
            Clock first = one.bean(Clock.class);
            Clock second = other.bean(Clock.class);
            IntStream.range(-1, 40).forEach(number -> first.ticks.publish(new Tick(number)));
            soon().until(() -> first.handled.size() + second.handled.size() >= 40);
            assertThat(first.handled).isNotEmpty().doesNotContainAnyElementsOf(second.handled);
            soon().until(() -> other.bean(Subscriptions.class)
                            .deadLetters("fault.tick", "hear", 5)
                            .size()
                    == 1);

            first.unheard.publish(new Unheard());
            soon().until(() ->
                    one.bean(MeterRegistry.class).find("nexus.topic.unrouted").counter() != null);
        }
    }
}
