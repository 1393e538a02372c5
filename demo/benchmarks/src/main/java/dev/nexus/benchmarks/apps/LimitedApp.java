package dev.nexus.benchmarks.apps;

import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.ratelimit.RateLimit;
import java.util.Map;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import reactor.core.publisher.Mono;

/** Serves the route of {@link NexusApp} behind a token, a permission and a limit that no run reaches. */
@EnableAutoConfiguration
@NexusModule("pets")
public class LimitedApp implements IdentityResolver {

    public static final String TOKEN = "6f1c0d2e9b7a4c58a3e1f40b7d92c615";

    private final Map<String, Identity> sessions = Map.of(TOKEN, Identity.of("ada", "pets:read"));

    @Override
    public Mono<Identity> resolve(String token) {
        return Mono.justOrEmpty(sessions.get(token));
    }

    @AsRest("GET /pets/{id}")
    @NonBlocking
    @Requires("pets:read")
    @RateLimit(limit = 1_000_000, period = "1s")
    public Pet pet(int id) {
        return Pet.numbered(id);
    }
}
