package dev.nexus.demo.catalog;

import dev.nexus.AsGrpc;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Describe;
import dev.nexus.NexusException;
import dev.nexus.auth.AuthRequired;
import dev.nexus.crud.Store;
import java.util.Optional;
import org.springframework.stereotype.Service;
import reactor.core.publisher.Flux;

/** What the catalog does beyond the resource that {@link Inventory} declares. */
@Service
public class Pets {

    private final Store<Pet, Long> store;
    private final PetFeed feed;

    Pets(Store<Pet, Long> store, PetFeed feed) {
        this.store = store;
        this.feed = feed;
    }

    /** Replaces the resource's own action, to serve it on a socket too. */
    @AsRest("GET /pets/{id}")
    @AsQuery
    @AsWs(path = "/catalog", type = "pet.get")
    public Optional<Pet> getPet(long id) {
        return store.find(id);
    }

    @AsSse("/pets/events")
    @AsSubscription
    @AsGrpc
    @Describe("Reports each change to the catalog as it happens")
    public Flux<PetEvent> petEvents() {
        return feed.events();
    }

    @AsRest(value = "POST /pets/{id}/sale", status = 200)
    @AuthRequired
    @Describe("Marks a pet as sold, once")
    public Pet sell(long id) throws AlreadySold {
        return store.update(id, pet -> {
                    if (pet.sold()) {
                        throw new AlreadySold(pet.name());
                    }
                    return pet.asSold();
                })
                .orElseThrow(() -> NexusException.notFound("There is no pet " + id));
    }
}
