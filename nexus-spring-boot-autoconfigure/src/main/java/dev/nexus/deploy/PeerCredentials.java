package dev.nexus.deploy;

import dev.nexus.Call;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A bean that replaces the caller's credentials in calls between modules, in the monolith as between units. */
@FunctionalInterface
public interface PeerCredentials {

    /**
     * Gives the bearer token to call a module with, or nothing to pass on the caller's own. It must not block.
     *
     * @param call the call on whose behalf this one is made; null for a job, a subscriber or a resolver. Outside any
     *     operation, as in a controller, its {@code operation()} is empty.
     */
    Mono<String> tokenFor(String module, @Nullable Call call);
}
