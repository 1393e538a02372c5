package dev.nexus.benchmarks.apps;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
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
}
