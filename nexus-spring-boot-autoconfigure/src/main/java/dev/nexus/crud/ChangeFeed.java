package dev.nexus.crud;

import dev.nexus.NexusException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.FluxSink;

/** Hands committed changes to every listener, none of which can hold a writer up. */
final class ChangeFeed<E> {

    static final int MAX_WAITING = 1000;

    private final Set<FluxSink<E>> listeners = ConcurrentHashMap.newKeySet();

    void send(E event) {
        AfterCommit.run(() -> listeners.forEach(listener -> listener.next(event)));
    }

    Flux<E> events() {
        return Flux.<E>create(listener -> {
                    listeners.add(listener);
                    listener.onDispose(() -> listeners.remove(listener));
                })
                .onBackpressureBuffer(MAX_WAITING)
                .onErrorMap(
                        Exceptions::isOverflow,
                        overflow -> NexusException.unavailable(
                                "The listener fell more than " + MAX_WAITING + " changes behind"));
    }
}
