package dev.nexus.benchmarks.apps;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** Handlers that may block, as those of a Spring MVC application do. */
@EnableAutoConfiguration
@NexusModule("pets")
public class PlainApp {

    @AsRest("GET /pets/{id}")
    @AsQuery
    public Pet pet(int id) {
        return Pet.numbered(id);
    }

    @AsRest("POST /pets")
    public Pet addPet(NewPet pet) {
        return pet.stored();
    }
}
