package dev.nexus.auth.internal;

import dev.nexus.Identity;
import dev.nexus.core.pipeline.Credentials;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * A bean that lets Spring Security say who is calling. It exists only where Spring Security secures the application.
 */
public interface SecurityBridge {

    /** Gives the authenticated principal of the Reactor context, or nothing. */
    Mono<Identity> principal();

    /**
     * Gives the identity of a token that no filter has seen, or nothing if it is refused. An error means that it could
     * not be checked.
     */
    Mono<Identity> authenticate(String token, Credentials beside);

    /**
     * Makes the context's authentication, as reactive and as plain code see it, that of this identity, or of nobody.
     */
    Context addTo(Context context, @Nullable Identity identity);
}
