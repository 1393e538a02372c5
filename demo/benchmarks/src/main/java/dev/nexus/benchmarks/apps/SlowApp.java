package dev.nexus.benchmarks.apps;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

/** A handler that holds its worker for a fifth of a second, so that the default 200 serve 1,000 calls a second. */
@EnableAutoConfiguration
@NexusModule("pets")
public class SlowApp {

    @AsRest("GET /pets/{id}")
    public Pet pet(int id) throws InterruptedException {
        Thread.sleep(200);
        return Pet.numbered(id);
    }
}
