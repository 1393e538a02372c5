package dev.nexus.auth.internal;

import dev.nexus.Identity;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/**
 * A bean that lets Spring Security say who is calling. It exists only where Spring Security secures the application.
 */
public interface SecurityBridge {

    /** Gives the authenticated principal of the Reactor context, or nothing. */
    Mono<Identity> principal();

    /**
     * Gives the identity of a token that arrived on a socket, or nothing if it is refused. An error means that it could
     * not be checked.
     */
    Mono<Identity> authenticate(String token, ServerWebExchange upgrade);

    /**
     * Makes the context's authentication, as reactive and as plain code see it, that of this identity, or of nobody.
     */
    Context addTo(Context context, @Nullable Identity identity);
}
