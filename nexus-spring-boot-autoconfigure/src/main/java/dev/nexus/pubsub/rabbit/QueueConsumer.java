package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.AMQP.BasicProperties;
import com.rabbitmq.client.Channel;
import com.rabbitmq.client.Envelope;
import com.rabbitmq.client.ShutdownSignalException;
import dev.nexus.pubsub.MessageInfo;
import dev.nexus.pubsub.TopicTransport;
import dev.nexus.pubsub.TopicTransport.Verdict;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.amqp.core.AcknowledgeMode;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageProperties;
import org.springframework.amqp.rabbit.listener.MissingQueueEvent;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import org.springframework.amqp.rabbit.listener.api.ChannelAwareMessageListener;
import org.springframework.amqp.rabbit.support.DefaultMessagePropertiesConverter;
import org.springframework.util.backoff.ExponentialBackOff;

/** Consumes one subscription's queue. A delivery is acknowledged only once it is handled, or its copy is confirmed. */
final class QueueConsumer implements ChannelAwareMessageListener {

    private static final Log logger = LogFactory.getLog(QueueConsumer.class);
    private static final long PAUSE_MILLIS = 500;

    private final TopicTransport.Subscription subscription;
    private final TopicTransport.Receiver receiver;
    private final ConfirmedPublisher publisher;
    private final SimpleMessageListenerContainer container;

    QueueConsumer(
            TopicTransport.Subscription subscription,
            TopicTransport.Receiver receiver,
            Broker broker,
            Topology topology,
            ConfirmedPublisher publisher,
            int prefetch) {
        this.subscription = subscription;
        this.receiver = receiver;
        this.publisher = publisher;
        ExponentialBackOff reconnects = new ExponentialBackOff(PAUSE_MILLIS, 1.5);
        reconnects.setMaxInterval(5_000);
        container = new SimpleMessageListenerContainer(broker.consuming());
        container.setBeanName("nexus-" + subscription);
        container.setQueueNames(Topology.queue(subscription));
        container.setConcurrentConsumers(subscription.concurrency());
        container.setPrefetchCount(prefetch);
        container.setAcknowledgeMode(AcknowledgeMode.MANUAL);
        container.setMessagePropertiesConverter(new Unconverted());
        container.setMicrometerEnabled(false);
        container.setReceiveTimeout(200);
        container.setForceStop(true);
        container.setRecoveryBackOff(reconnects);
        container.setAutoDeclare(false);
        container.setDeclarationRetries(0);
        container.setMissingQueuesFatal(false);
        container.setPossibleAuthenticationFailureFatal(false);
        container.setApplicationEventPublisher(event -> {
            if (event instanceof MissingQueueEvent) {
                topology.restore();
            }
        });
    }

    void start() {
        container.setMessageListener(this);
        container.afterPropertiesSet();
        container.start();
    }

    /** Lets the messages in flight finish. Those that were only fetched return to the queue. */
    void stop(Duration patience, Runnable stopped) {
        container.setShutdownTimeout(patience.toMillis());
        container.stop(stopped);
    }

    @Override
    public void onMessage(Message delivery, @Nullable Channel channel) {
        Received received = (Received) delivery.getMessageProperties();
        try {
            settle(received, delivery.getBody(), Objects.requireNonNull(channel));
        } catch (IOException | ShutdownSignalException | IllegalStateException e) {
            logger.warn(
                    "A message of " + subscription + " could not be acknowledged, and will be delivered again: " + e);
        }
    }

    private void settle(Received received, byte[] body, Channel channel) throws IOException {
        boolean done = false;
        try {
            MessageInfo info =
                    Envelopes.info(received.original, () -> UUID.randomUUID().toString());
            Verdict verdict = receiver.receive(new TopicTransport.Message(info, body));
            // A subscriber may have left the flag set, which would end this consumer for good.
            boolean unused = Thread.interrupted();
            if (verdict instanceof Verdict.Retry retry) {
                done = copy(
                        Topology.retryQueue(subscription, retry.delay()),
                        Envelopes.forAttempt(received.original, info.id(), info.attempt() + 1),
                        body,
                        channel);
            } else if (verdict instanceof Verdict.Dead dead) {
                done = copy(
                        Topology.deadLetterQueue(subscription),
                        Envelopes.forDeadLetter(received.original, info, dead.reason()),
                        body,
                        channel);
            } else {
                done = true;
            }
        } catch (InterruptedException e) {
            logger.debug("A delivery was interrupted", e);
        } catch (RuntimeException | Error e) {
            // The container would end the JVM for an Error.
            logger.error("A delivery to " + subscription + " failed outside its subscriber", e);
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(PAUSE_MILLIS));
        }
        if (done) {
            channel.basicAck(received.getDeliveryTag(), false);
        } else {
            channel.basicReject(received.getDeliveryTag(), true);
        }
    }

    /** Keeps trying for as long as the delivery is ours, since giving it back would run the subscriber again. */
    private boolean copy(String queue, BasicProperties properties, byte[] body, Channel channel)
            throws InterruptedException {
        for (boolean first = true; first || (channel.isOpen() && container.isActive()); first = false) {
            try {
                publisher.copy(Outgoing.toQueue(queue, properties, body));
                return true;
            } catch (IOException e) {
                if (first) {
                    logger.warn("A message could not be moved to " + queue + " yet: " + e.getMessage());
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        }
        return false;
    }

    /** Properties as they arrived, so that a copy keeps all that another system put there. */
    private static final class Received extends MessageProperties {

        private final transient BasicProperties original;

        Received(BasicProperties original) {
            this.original = original;
        }
    }

    private static final class Unconverted extends DefaultMessagePropertiesConverter {

        @Override
        public MessageProperties toMessageProperties(
                BasicProperties source, @Nullable Envelope envelope, String charset) {
            Received received = new Received(source);
            received.setDeliveryTag(Objects.requireNonNull(envelope).getDeliveryTag());
            return received;
        }
    }
}
