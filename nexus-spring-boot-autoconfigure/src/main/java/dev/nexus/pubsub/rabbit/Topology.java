package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.AMQP;
import com.rabbitmq.client.BuiltinExchangeType;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.ShutdownSignalException;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.pubsub.TopicTransport.Subscription;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** The exchanges and queues of an application's topics. */
final class Topology {

    private static final Log logger = LogFactory.getLog(Topology.class);

    /** RabbitMQ 4 drops a quorum queue's message after 20 deliveries, and listing dead letters counts as one. */
    private static final Map<String, Object> QUORUM =
            Map.of("x-queue-type", "quorum", "x-delivery-limit", Integer.MAX_VALUE);

    private final Broker broker;
    private final NexusRabbitProperties.QueueType queueType;
    private volatile List<String> topics = List.of();
    private volatile List<Subscription> subscriptions = List.of();

    Topology(Broker broker, NexusRabbitProperties.QueueType queueType) {
        this.broker = broker;
        this.queueType = queueType;
    }

    static String queue(Subscription subscription) {
        return subscription.topic() + "." + subscription.name();
    }

    static String deadLetterQueue(Subscription subscription) {
        return queue(subscription) + ".dlq";
    }

    static String retryQueue(Subscription subscription, Duration delay) {
        return queue(subscription) + ".retry-" + delay.toMillis() + "ms";
    }

    static AMQP.Exchange.DeclareOk declareExchange(Channel channel, String topic) throws IOException {
        return channel.exchangeDeclare(topic, BuiltinExchangeType.FANOUT, true);
    }

    boolean isEmpty() {
        return topics.isEmpty();
    }

    /** Declares everything, and throws a {@link WiringException} for whatever the broker refuses. */
    void declare(List<String> topics, List<Subscription> subscriptions) throws IOException {
        this.topics = topics;
        this.subscriptions = subscriptions;
        WiringProblems problems = new WiringProblems();
        for (String topic : topics) {
            declare("exchange " + topic, channel -> declareExchange(channel, topic), problems);
        }
        Map<String, Object> arguments = queueType == NexusRabbitProperties.QueueType.QUORUM ? QUORUM : Map.of();
        for (Subscription subscription : subscriptions) {
            declareQueue(deadLetterQueue(subscription), arguments, problems);
            for (Duration delay : subscription.delays()) {
                declareQueue(retryQueue(subscription, delay), retryArguments(subscription, delay), problems);
            }
            declare(
                    "queue " + queue(subscription),
                    channel -> {
                        channel.queueDeclare(queue(subscription), true, false, false, arguments);
                        return channel.queueBind(queue(subscription), subscription.topic(), "");
                    },
                    problems);
        }
        problems.throwIfAny();
    }

    /** Puts back what was deleted while the application ran, if the broker lets it. */
    void restore() {
        try {
            declare(topics, subscriptions);
        } catch (WiringException e) {
            logger.error(e.getMessage());
        } catch (IOException | RuntimeException e) {
            logger.debug("The queues could not be declared again", e);
        }
    }

    /** Only a quorum queue keeps an expired message until its target has confirmed it. */
    private static Map<String, Object> retryArguments(Subscription subscription, Duration delay) {
        return Map.of(
                "x-queue-type", "quorum",
                "x-message-ttl", delay.toMillis(),
                "x-dead-letter-exchange", "",
                "x-dead-letter-routing-key", queue(subscription),
                "x-dead-letter-strategy", "at-least-once",
                "x-overflow", "reject-publish");
    }

    private void declareQueue(String name, Map<String, Object> arguments, WiringProblems problems) throws IOException {
        declare("queue " + name, channel -> channel.queueDeclare(name, true, false, false, arguments), problems);
    }

    private void declare(String subject, Broker.ChannelWork<?> work, WiringProblems problems) throws IOException {
        try {
            broker.onChannel(work);
        } catch (IOException e) {
            if (!(e.getCause() instanceof ShutdownSignalException signal
                    && signal.getReason() instanceof AMQP.Channel.Close refusal)) {
                throw e;
            }
            boolean differs = refusal.getReplyCode() == AMQP.PRECONDITION_FAILED;
            problems.add(
                    "The " + subject + " on RabbitMQ at " + broker.address(),
                    (differs ? "It exists with other settings: " : "It cannot be declared: ") + refusal.getReplyText()
                            + ".",
                    differs
                            ? "Set nexus.pubsub.rabbit.queue-type to match it, use another name, or empty and delete it."
                            : "Give the user of spring.rabbitmq the configure, write and read permissions for it.");
        }
    }
}
