package dev.nexus.demo.catalog;

import dev.nexus.NexusException;
import dev.nexus.demo.catalog.PetEvent.PetAdded;
import dev.nexus.demo.catalog.PetEvent.PetChanged;
import dev.nexus.demo.catalog.PetEvent.PetRemoved;
import org.springframework.data.relational.core.mapping.event.AfterDeleteEvent;
import org.springframework.data.relational.core.mapping.event.AfterSaveEvent;
import org.springframework.stereotype.Component;
import org.springframework.transaction.event.TransactionalEventListener;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/** Turns Spring Data's events into a stream, once their change is committed. */
@Component
class PetFeed {

    private static final int FIRST_VERSION = 1;
    private static final int MAX_UNREAD_EVENTS = 256;

    private final Sinks.Many<PetEvent> events = Sinks.many().multicast().directBestEffort();
    private final PetRepository repository;

    PetFeed(PetRepository repository) {
        this.repository = repository;
    }

    /** Reads the pet again, since the database rounds its price and its time. */
    @TransactionalEventListener
    void saved(AfterSaveEvent<Pet> event) {
        boolean added = event.getEntity().version() == FIRST_VERSION;
        repository
                .findById(event.getEntity().id())
                .ifPresent(pet -> publish(added ? new PetAdded(pet) : new PetChanged(pet)));
    }

    @TransactionalEventListener
    void deleted(AfterDeleteEvent<Pet> event) {
        publish(new PetRemoved((Long) event.getId().getValue()));
    }

    /** A listener that falls too far behind gets an error instead of a gap. */
    Flux<PetEvent> events() {
        return events.asFlux()
                .onBackpressureBuffer(MAX_UNREAD_EVENTS)
                .onErrorMap(
                        Exceptions::isOverflow,
                        overflow -> NexusException.unavailable("Too many events went unread; subscribe again"));
    }

    private synchronized void publish(PetEvent event) {
        events.emitNext(event, Sinks.EmitFailureHandler.FAIL_FAST);
    }
}
