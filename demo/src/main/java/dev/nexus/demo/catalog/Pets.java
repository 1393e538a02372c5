package dev.nexus.demo.catalog;

import dev.nexus.Arg;
import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Describe;
import dev.nexus.NexusException;
import dev.nexus.NonBlocking;
import dev.nexus.Use;
import dev.nexus.auth.Requires;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import reactor.core.publisher.Flux;

@Service
public class Pets {

    private final Inventory inventory;

    Pets(Inventory inventory) {
        this.inventory = inventory;
    }

    @AsRest("GET /pets")
    @AsQuery
    @Describe("Lists pets in the order in which they were added")
    public List<Pet> listPets(@Nullable Species species, @Arg(defaultValue = "20") @Min(1) @Max(100) int limit) {
        return inventory
                .all()
                .filter(pet -> species == null || pet.species() == species)
                .limit(limit)
                .toList();
    }

    @AsRest("GET /pets/{id}")
    @AsQuery
    @AsWs(path = "/catalog", type = "pet.get")
    @NonBlocking
    public Optional<Pet> getPet(long id) {
        return inventory.find(id);
    }

    @AsRest("POST /pets")
    @AsMutation
    @AsWs(path = "/catalog", type = "pet.add")
    @Requires("admin")
    @Use(AuditLog.class)
    public Pet addPet(NewPet pet, Call call) {
        Pet added = inventory.add(pet);
        call.responseHeaders().setLocation(URI.create("/pets/" + added.id()));
        return added;
    }

    @AsRest("PATCH /pets/{id}")
    @AsMutation
    @Requires("admin")
    @Use(AuditLog.class)
    public Pet updatePet(long id, PetChanges changes) {
        return inventory.change(id, changes::applyTo);
    }

    @AsRest("DELETE /pets/{id}")
    @AsMutation
    @Requires("admin")
    @Use(AuditLog.class)
    public void removePet(long id) {
        inventory.remove(id);
    }

    @AsSse("/pets/events")
    @AsSubscription
    @Describe("Reports each change to the catalog as it happens")
    public Flux<PetEvent> petEvents() {
        return inventory.events();
    }

    /** Marks a pet as sold, once. With no annotation, only other modules can call this. */
    public Pet sell(long id) {
        return inventory.change(id, pet -> {
            if (pet.sold()) {
                throw NexusException.conflict(pet.name() + " has already been sold");
            }
            return pet.asSold();
        });
    }
}
