package dev.nexus.benchmarks.micro;

import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.benchmarks.apps.NewPet;
import dev.nexus.benchmarks.apps.Pet;
import dev.nexus.ratelimit.RateLimit;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import reactor.core.publisher.Mono;

/** The operations whose parts are timed. */
@EnableAutoConfiguration
@NexusModule("pets")
public class MicroApp implements IdentityResolver {

    private static final Pet PET = Pet.numbered(42);

    /** With a resolver, pipelines have their identity step. The origin has its caller already, as a socket does. */
    @Override
    public Mono<Identity> resolve(String token) {
        return Mono.empty();
    }

    @AsRest("GET /first")
    @NonBlocking
    public Pet first() {
        return PET;
    }

    @AsRest("GET /pets/{id}")
    @NonBlocking
    public Pet pet(int id) {
        return PET;
    }

    @AsRest("POST /pets")
    @NonBlocking
    @Requires("pets:write")
    @RateLimit(limit = 100_000_000, period = "1s")
    public Pet add(NewPet pet) {
        return PET;
    }
}
