package dev.nexus.benchmarks.apps;

import dev.nexus.AsGrpc;
import dev.nexus.NexusModule;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;

@EnableAutoConfiguration
@NexusModule("pets")
public class GrpcApp {

    @AsGrpc
    public Pet getPet(int id) {
        return Pet.numbered(id);
    }
}
