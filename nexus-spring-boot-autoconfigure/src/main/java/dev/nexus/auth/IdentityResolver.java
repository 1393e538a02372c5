package dev.nexus.auth;

import dev.nexus.Identity;
import reactor.core.publisher.Mono;

/** A bean that turns a token into an identity. It is called on the event loop and must not block. */
@FunctionalInterface
public interface IdentityResolver {

    /**
     * Gives the token's identity, or nothing if the token is unknown. An error means that the token could not be
     * checked, and the caller gets {@code UNAVAILABLE}; only a {@code NexusException} with the code
     * {@code UNAUTHENTICATED} counts as unknown.
     */
    Mono<Identity> resolve(String token);
}
