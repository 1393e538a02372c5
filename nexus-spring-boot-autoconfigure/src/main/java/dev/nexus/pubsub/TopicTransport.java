package dev.nexus.pubsub;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Stores and moves the messages of topics. Declare a bean of this type to use another broker. Nexus does the encoding,
 * tracing, transactions and timeouts, and decides what becomes of each delivery.
 */
public interface TopicTransport {

    /**
     * Makes sure that each subscription collects messages from now on. It is called once, before anything else; an
     * exception stops start-up.
     */
    void declare(List<String> topics, List<Subscription> subscriptions);

    /**
     * Gives a message to every subscription of a topic, or to none. It must not block, and the topic need not have been
     * declared.
     *
     * @return completes in bounded time once the message is safe, with whether any subscription took it; or fails, as a
     *     rule with {@code UNAVAILABLE}
     */
    CompletableFuture<Boolean> publish(String topic, Message message);

    /** Starts to deliver, on threads that may block. It may be called again after {@link #stop}. */
    void start(Map<Subscription, Receiver> receivers);

    /** Stops delivering, and returns once the receivers have, or when the time is up. Publishing must still work. */
    void stop(Duration patience);

    /** Counts what a subscription holds at this moment. It may block. */
    Backlog backlog(Subscription subscription);

    /** Returns the oldest dead letters, and leaves them where they are. */
    List<DeadLetter> deadLetters(Subscription subscription, int limit);

    /**
     * Moves the dead letter with this id, or all for null, back to the subscription as a first attempt, and returns
     * their number.
     */
    int replay(Subscription subscription, @Nullable String id);

    /** Deletes the dead letter with this id, or all for null, and returns their number. */
    int discard(Subscription subscription, @Nullable String id);

    /**
     * One subscription to a topic.
     *
     * @param concurrency how many of its messages to deliver at once
     * @param delays every wait that a {@link Verdict.Retry} may ask for
     */
    record Subscription(String topic, String name, int concurrency, List<Duration> delays) {

        @Override
        public String toString() {
            return topic + "." + name;
        }
    }

    /**
     * A message on its way.
     *
     * @param body the event's JSON, which nobody may change
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Message(MessageInfo info, byte[] body) {}

    /**
     * What a subscription holds.
     *
     * @param waiting messages that are neither being handled nor waiting for a retry
     */
    record Backlog(long waiting, long retrying, long dead) {}

    /** Handles the messages of one subscription. */
    @FunctionalInterface
    interface Receiver {

        /**
         * Blocks until the subscriber is done with a message. The transport keeps the message until it has carried out
         * the verdict.
         *
         * @throws InterruptedException if the thread was interrupted, which leaves the message unhandled
         */
        Verdict receive(Message message) throws InterruptedException;
    }

    /** What becomes of a delivery. */
    sealed interface Verdict {

        /** The message is done with. */
        record Handled() implements Verdict {}

        /** The message is to be delivered again, as its next attempt, without holding up others meanwhile. */
        record Retry(Duration delay) implements Verdict {}

        /** The message is to be kept as a dead letter. */
        record Dead(String reason) implements Verdict {}
    }
}
