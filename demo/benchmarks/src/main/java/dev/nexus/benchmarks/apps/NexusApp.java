package dev.nexus.benchmarks.apps;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@EnableAutoConfiguration
@NexusModule("pets")
public class NexusApp {

    @AsRest("GET /pets/{id}")
    @AsQuery
    @NonBlocking
    public Pet pet(int id) {
        return Pet.numbered(id);
    }

    @AsRest("GET /offloaded/pets/{id}")
    public Pet offloadedPet(int id) {
        return Pet.numbered(id);
    }

    @AsQuery
    @NonBlocking
    public List<Pet> pets(int count) {
        return Pet.first(count);
    }

    @AsRest("POST /pets")
    @NonBlocking
    public Pet addPet(NewPet pet) {
        return pet.stored();
    }

    @AsRest("POST /offloaded/pets")
    public Pet addOffloadedPet(NewPet pet) {
        return pet.stored();
    }
}
