package dev.nexus.servlet;

import dev.nexus.AsRest;
import dev.nexus.NexusModule;

/** A module that calls the counter, which {@code split.yaml} puts in another unit. */
@NexusModule("till")
public class Till {

    private final Counter counter;

    Till(Counter counter) {
        this.counter = counter;
    }

    @AsRest("GET /welcome")
    public String welcome() {
        return counter.greeting("customer");
    }
}
