package dev.nexus.server.internal;

import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The seam through which transports learn who is calling. The auth feature fills it. */
public interface Authenticator {

    /** For an application without the auth feature. */
    Authenticator NONE = new Authenticator() {
        @Override
        public Mono<Caller> ofRequest(ServerWebExchange exchange) {
            return Mono.just(Caller.ANONYMOUS);
        }

        @Override
        public boolean acceptsTokens() {
            return false;
        }

        @Override
        public Mono<Caller> ofToken(String token, ServerWebExchange upgrade) {
            return Mono.error(NexusException.unauthenticated("This application does not accept tokens"));
        }

        @Override
        public @Nullable Predicate<Identity> listenersOf(String socketPath) {
            return null;
        }
    };

    /**
     * Finds the caller of a request; subscribe in the request's Reactor context. Credentials that count for nothing
     * give an anonymous caller with a refusal. It fails with {@code UNAVAILABLE} if they cannot be checked.
     */
    Mono<Caller> ofRequest(ServerWebExchange exchange);

    /**
     * Does the same for a {@link DetachedExchange}. No web filter has seen it, so its bearer token is shown to Spring
     * Security as {@link #ofToken} would.
     */
    default Mono<Caller> ofDetached(ServerWebExchange exchange) {
        return ofRequest(exchange);
    }

    /** Tells whether there is anything that could check a token. */
    boolean acceptsTokens();

    /**
     * Finds who a token that arrived on a socket belongs to. It fails with {@code UNAUTHENTICATED} or
     * {@code UNAVAILABLE}.
     */
    Mono<Caller> ofToken(String token, ServerWebExchange upgrade);

    /** Returns the caller of a call that a module makes of its own accord. */
    default Caller ofService(String module) {
        return Caller.ANONYMOUS;
    }

    /** Returns who may receive a socket's broadcasts, or null if anonymous connections may too. */
    @Nullable
    Predicate<Identity> listenersOf(String socketPath);
}
