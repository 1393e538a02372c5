package dev.nexus.demo.catalog;

import dev.nexus.NexusException;
import dev.nexus.demo.catalog.PetEvent.PetAdded;
import dev.nexus.demo.catalog.PetEvent.PetChanged;
import dev.nexus.demo.catalog.PetEvent.PetRemoved;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import reactor.core.Exceptions;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Sinks;

/** Keeps the pets in memory. Writers take turns, so events come in the order of the changes; readers never wait. */
@Component
class Inventory {

    private static final int MAX_PETS = 1000;
    private static final int MAX_UNREAD_EVENTS = 256;

    private final Map<Long, Pet> pets = new ConcurrentSkipListMap<>();
    private final Sinks.Many<PetEvent> events = Sinks.many().multicast().directBestEffort();
    private long lastId;

    Inventory() {
        add(new NewPet("Biscuit", Species.DOG, new BigDecimal("240.00"), "A beagle who follows his nose"));
        add(new NewPet("Pepper", Species.CAT, new BigDecimal("90.00"), "Sleeps on keyboards"));
        add(new NewPet("Bubbles", Species.FISH, new BigDecimal("4.50"), null));
        add(new NewPet("Clover", Species.RABBIT, new BigDecimal("35.00"), "Eats anything green"));
    }

    Stream<Pet> all() {
        return pets.values().stream();
    }

    Optional<Pet> find(long id) {
        return Optional.ofNullable(pets.get(id));
    }

    final synchronized Pet add(NewPet draft) {
        if (pets.size() >= MAX_PETS) {
            throw NexusException.conflict("The shop has room for " + MAX_PETS + " pets; remove one first");
        }
        Pet pet = new Pet(++lastId, draft.name(), draft.species(), draft.price(), draft.description(), false);
        pets.put(pet.id(), pet);
        publish(new PetAdded(pet));
        return pet;
    }

    synchronized Pet change(long id, UnaryOperator<Pet> change) {
        Pet pet = change.apply(find(id).orElseThrow(() -> unknown(id)));
        pets.put(id, pet);
        publish(new PetChanged(pet));
        return pet;
    }

    synchronized void remove(long id) {
        if (pets.remove(id) == null) {
            throw unknown(id);
        }
        publish(new PetRemoved(id));
    }

    /** A listener that falls too far behind gets an error instead of a gap. */
    Flux<PetEvent> events() {
        return events.asFlux()
                .onBackpressureBuffer(MAX_UNREAD_EVENTS)
                .onErrorMap(
                        Exceptions::isOverflow,
                        overflow -> NexusException.unavailable("Too many events went unread; subscribe again"));
    }

    private void publish(PetEvent event) {
        events.emitNext(event, Sinks.EmitFailureHandler.FAIL_FAST);
    }

    private static NexusException unknown(long id) {
        return NexusException.notFound("There is no pet " + id);
    }
}
