package dev.nexus.pubsub.rabbit;

import com.rabbitmq.client.Channel;
import com.rabbitmq.client.GetResponse;
import dev.nexus.pubsub.DeadLetter;
import dev.nexus.pubsub.TopicTransport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads and empties one subscription's dead-letter queue. AMQP cannot browse, so this takes letters and gives back
 * those that are to stay.
 */
final class DeadLetterQueue {

    /** A search holds every letter that it has passed, so it goes no further than this. */
    private static final int MAX_SEARCHED = 10_000;

    private final TopicTransport.Subscription subscription;
    private final Broker broker;
    private final ConfirmedPublisher publisher;
    private final String name;

    DeadLetterQueue(TopicTransport.Subscription subscription, Broker broker, ConfirmedPublisher publisher) {
        this.subscription = subscription;
        this.broker = broker;
        this.publisher = publisher;
        this.name = Topology.deadLetterQueue(subscription);
    }

    synchronized long size() throws IOException {
        return broker.onChannel(channel -> channel.messageCount(name));
    }

    synchronized List<DeadLetter> oldest(int limit) throws IOException {
        List<DeadLetter> letters = new ArrayList<>();
        visit(limit, (channel, taken, letter) -> letters.add(letter));
        return letters;
    }

    synchronized int replay(@Nullable String id) throws IOException {
        return remove(id, (channel, taken, letter) -> {
            try {
                publisher.copy(Outgoing.toQueue(
                        Topology.queue(subscription),
                        Envelopes.forAttempt(taken.getProps(), letter.id(), 1),
                        taken.getBody()));
                return true;
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IOException(e);
            }
        });
    }

    synchronized int discard(@Nullable String id) throws IOException {
        return id == null
                ? broker.onChannel(channel -> channel.queuePurge(name).getMessageCount())
                : remove(id, (channel, taken, letter) -> true);
    }

    private int remove(@Nullable String id, Visitor before) throws IOException {
        AtomicInteger removed = new AtomicInteger();
        visit(id == null ? Integer.MAX_VALUE : MAX_SEARCHED, (channel, taken, letter) -> {
            if (id != null && !id.equals(letter.id())) {
                return true;
            }
            before.visit(channel, taken, letter);
            channel.basicAck(taken.getEnvelope().getDeliveryTag(), false);
            removed.incrementAndGet();
            return id == null;
        });
        return removed.get();
    }

    /** Stops at the letters that were there at first, since one that is replayed may come back. */
    private void visit(int limit, Visitor visitor) throws IOException {
        broker.onChannel(channel -> {
            for (long left = Math.min(limit, channel.messageCount(name)); left > 0; left--) {
                GetResponse taken = channel.basicGet(name, false);
                if (taken == null
                        || !visitor.visit(channel, taken, Envelopes.deadLetter(taken.getProps(), taken.getBody()))) {
                    break;
                }
            }
            // Closing the channel would give them back too, but perhaps only after the next reader has looked.
            channel.basicNack(0, true, true);
            return channel.messageCount(name);
        });
    }

    @FunctionalInterface
    private interface Visitor {

        /** Tells whether to go on. */
        boolean visit(Channel channel, GetResponse taken, DeadLetter letter) throws IOException;
    }
}
