package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.ShutdownSignalException;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.pubsub.internal.UnroutedMessages;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.AmqpException;
import org.springframework.boot.health.contributor.Health;
import org.springframework.core.NestedExceptionUtils;

/** Keeps messages in RabbitMQ. */
final class RabbitTransport implements TopicTransport, AutoCloseable {

    private static final Log logger = LogFactory.getLog(RabbitTransport.class);

    private final Broker broker;
    private final NexusRabbitProperties properties;
    private final UnroutedMessages unrouted;
    private final Topology topology;
    private final ConfirmedPublisher publisher;
    private final Map<Subscription, DeadLetterQueue> deadLetters = new ConcurrentHashMap<>();
    private final List<QueueConsumer> consumers = new ArrayList<>();

    RabbitTransport(Broker broker, NexusRabbitProperties properties, UnroutedMessages unrouted) {
        this.broker = broker;
        this.properties = properties;
        this.unrouted = unrouted;
        this.topology = new Topology(broker, properties.queueType());
        this.publisher = new ConfirmedPublisher(broker, topology, properties.publishTimeout());
    }

    @Override
    public void declare(List<String> topics, List<Subscription> subscriptions) {
        try {
            topology.declare(topics, subscriptions);
        } catch (IOException | AmqpException | ShutdownSignalException e) {
            throw new WiringException(
                    List.of(
                            new WiringProblem(
                                    "RabbitMQ at " + broker.address(),
                                    "Topics need it, but it cannot be reached: "
                                            + NestedExceptionUtils.getMostSpecificCause(e) + ".",
                                    "Start the broker or correct spring.rabbitmq. To run without one, set nexus.pubsub.transport=memory.")));
        }
    }

    @Override
    public CompletableFuture<Boolean> publish(String topic, Message message) {
        Outgoing sent = publisher.send(Outgoing.toTopic(topic, message));
        if (!properties.confirms()) {
            CompletableFuture<?> unused = sent.confirmed().whenComplete((taken, failure) -> {
                if (failure == null && !taken) {
                    unrouted.note(topic, false);
                } else if (failure != null && !sent.written().isCompletedExceptionally()) {
                    logger.warn("The message " + message.info().id() + " to " + topic + " may be lost: " + failure);
                }
            });
        }
        return (properties.confirms() ? sent.confirmed() : sent.written())
                .exceptionallyCompose(failure -> CompletableFuture.failedFuture(broker.unavailable(failure)));
    }

    @Override
    public synchronized void start(Map<Subscription, Receiver> receivers) {
        receivers.forEach((subscription, receiver) -> consumers.add(
                new QueueConsumer(subscription, receiver, broker, topology, publisher, properties.prefetch())));
        consumers.forEach(QueueConsumer::start);
    }

    @Override
    public synchronized void stop(Duration patience) {
        CountDownLatch stopped = new CountDownLatch(consumers.size());
        consumers.forEach(consumer -> consumer.stop(patience, stopped::countDown));
        consumers.clear();
        try {
            if (!stopped.await(patience.toMillis(), TimeUnit.MILLISECONDS)) {
                logger.warn("Some subscribers did not finish before shutdown. Their messages will be delivered again.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public Backlog backlog(Subscription subscription) {
        return asking(() -> broker.onChannel(channel -> {
            long retrying = 0;
            for (Duration delay : subscription.delays()) {
                retrying += channel.messageCount(Topology.retryQueue(subscription, delay));
            }
            return new Backlog(
                    channel.messageCount(Topology.queue(subscription)),
                    retrying,
                    deadLettersOf(subscription).size());
        }));
    }

    @Override
    public List<DeadLetter> deadLetters(Subscription subscription, int limit) {
        return asking(() -> deadLettersOf(subscription).oldest(limit));
    }

    @Override
    public int replay(Subscription subscription, @Nullable String id) {
        return asking(() -> deadLettersOf(subscription).replay(id));
    }

    @Override
    public int discard(Subscription subscription, @Nullable String id) {
        return asking(() -> deadLettersOf(subscription).discard(id));
    }

    private DeadLetterQueue deadLettersOf(Subscription subscription) {
        return deadLetters.computeIfAbsent(subscription, key -> new DeadLetterQueue(key, broker, publisher));
    }

    private <T> T asking(Callable<T> request) {
        try {
            return request.call();
        } catch (Exception e) {
            throw broker.unavailable(e);
        }
    }

    /** An application that has Spring AMQP but no topic needs no broker on Nexus's account. */
    boolean isUsed() {
        return !topology.isEmpty();
    }

    String address() {
        return broker.address();
    }

    Health health() {
        if (!isUsed()) {
            return Health.up().build();
        }
        Health.Builder health = Health.up().withDetail("address", broker.address());
        try {
            health.withDetail(
                    "version",
                    String.valueOf(broker.publishing().getServerProperties().get("version")));
        } catch (RuntimeException e) {
            return health.down(e).build();
        }
        String blocked = publisher.blockedBy();
        return (blocked == null ? health : health.down().withDetail("blocked", blocked)).build();
    }

    @Override
    public void close() {
        publisher.close();
        broker.close();
    }
}
