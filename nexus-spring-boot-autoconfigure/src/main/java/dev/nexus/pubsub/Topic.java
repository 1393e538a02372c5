package dev.nexus.pubsub;

import java.util.Map;
import reactor.core.publisher.Mono;

/**
 * Publishes events of one {@link AsTopic} type. Inject it into any bean. Nexus implements this interface, and later
 * releases may add to it.
 *
 * <p>Inside a transaction an event is held until the commit, and dropped on rollback. Publishing then returns at once,
 * and a later failure is retried. Outside one, a transport that is full or unreachable makes it fail with
 * {@code UNAVAILABLE}.
 */
public interface Topic<T> {

    /**
     * Publishes an event, and blocks until the transport has accepted it. On the event loop, use
     * {@link #publishReactive}.
     */
    default void publish(T event) {
        publish(event, Map.of());
    }

    /** Does the same as {@link #publish(Object)}, with headers that subscribers find in {@link MessageInfo}. */
    void publish(T event, Map<String, String> headers);

    /**
     * Publishes an event when subscribed to, and completes once the transport has accepted it. It joins a reactive
     * transaction.
     */
    default Mono<Void> publishReactive(T event) {
        return publishReactive(event, Map.of());
    }

    /** Does the same as {@link #publishReactive(Object)}, with headers. */
    Mono<Void> publishReactive(T event, Map<String, String> headers);
}
