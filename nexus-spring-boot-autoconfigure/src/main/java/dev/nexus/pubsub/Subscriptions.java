package dev.nexus.pubsub;

import java.util.List;

/**
 * The bean that shows the application's subscriptions and handles their dead letters. Its methods may block. An unknown
 * subscription or message is {@code NOT_FOUND}. Nexus implements this interface, and later releases may add to it.
 */
public interface Subscriptions {

    /** Returns the subscriptions, by topic and name. */
    List<TopicTransport.Subscription> list();

    /** Returns how many messages wait, and how many were given up. */
    TopicTransport.Backlog backlog(String topic, String subscription);

    /** Returns the oldest dead letters, at most 1,000, and leaves them where they are. */
    List<DeadLetter> deadLetters(String topic, String subscription, int limit);

    /** Delivers a dead letter again, to this subscription alone and with all of its attempts. */
    void replay(String topic, String subscription, String id);

    /** Replays the dead letters that are there now, and returns their number. */
    int replayAll(String topic, String subscription);

    /** Deletes a dead letter. */
    void discard(String topic, String subscription, String id);

    /** Deletes the dead letters that are there now, and returns their number. */
    int discardAll(String topic, String subscription);
}
