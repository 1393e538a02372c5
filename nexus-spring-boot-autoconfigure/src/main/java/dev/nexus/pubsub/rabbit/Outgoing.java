package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.AMQP.BasicProperties;
import com.rabbitmq.client.Return;
import dev.nexus.pubsub.TopicTransport;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** A message for the broker, and what became of it. */
final class Outgoing {

    private final String exchange;
    private final String routingKey;
    private final BasicProperties properties;
    private final byte[] body;
    private final CompletableFuture<Boolean> written = new CompletableFuture<>();
    private final CompletableFuture<Boolean> confirmed = new CompletableFuture<>();
    private volatile boolean returned;

    private Outgoing(String exchange, String routingKey, BasicProperties properties, byte[] body) {
        this.exchange = exchange;
        this.routingKey = routingKey;
        this.properties = properties;
        this.body = body;
    }

    static Outgoing toTopic(String topic, TopicTransport.Message message) {
        return new Outgoing(topic, "", Envelopes.of(message.info()), message.body());
    }

    static Outgoing toQueue(String queue, BasicProperties properties, byte[] body) {
        return new Outgoing("", queue, properties, body);
    }

    String exchange() {
        return exchange;
    }

    String routingKey() {
        return routingKey;
    }

    BasicProperties properties() {
        return properties;
    }

    byte[] body() {
        return body;
    }

    /** Completes once it is on the wire, before anything is known of its routing. */
    CompletableFuture<Boolean> written() {
        return written;
    }

    /** Completes with whether a queue took it. */
    CompletableFuture<Boolean> confirmed() {
        return confirmed;
    }

    void whenSettled(Runnable action) {
        CompletableFuture<?> unused = confirmed.whenComplete((taken, failure) -> action.run());
    }

    boolean isSameAs(Return other) {
        return !returned
                && exchange.equals(other.getExchange())
                && routingKey.equals(other.getRoutingKey())
                && Objects.equals(
                        properties.getMessageId(), other.getProperties().getMessageId());
    }

    void markReturned() {
        returned = true;
    }

    void confirm() {
        confirmed.complete(!returned);
    }

    void fail(Throwable cause) {
        written.completeExceptionally(cause);
        confirmed.completeExceptionally(cause);
    }
}
