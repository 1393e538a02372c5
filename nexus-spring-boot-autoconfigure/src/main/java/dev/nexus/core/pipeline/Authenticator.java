package dev.nexus.core.pipeline;

import dev.nexus.Identity;
import dev.nexus.NexusException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The seam through which transports learn who is calling. The auth feature fills it. */
public interface Authenticator {

    /** For an application without the auth feature. */
    Authenticator NONE = new Authenticator() {
        @Override
        public Mono<Caller> of(Credentials credentials) {
            return Mono.just(Caller.ANONYMOUS);
        }

        @Override
        public boolean acceptsTokens() {
            return false;
        }

        @Override
        public Mono<Caller> ofToken(String token, Credentials beside) {
            return Mono.error(NexusException.unauthenticated("This application does not accept tokens"));
        }

        @Override
        public @Nullable Predicate<Identity> listenersOf(String socketPath) {
            return null;
        }
    };

    /**
     * Finds a caller; for a request, subscribe in its Reactor context. Credentials that count for nothing give an
     * anonymous caller with a refusal. It fails with {@code UNAVAILABLE} if they cannot be checked.
     */
    Mono<Caller> of(Credentials credentials);

    /** Tells whether there is anything that could check a token. */
    boolean acceptsTokens();

    /**
     * Finds who a token that was sent by itself belongs to. It fails with {@code UNAUTHENTICATED} or
     * {@code UNAVAILABLE}.
     *
     * @param beside what its connection came with, which may name a tenant but does not stand in for the token
     */
    Mono<Caller> ofToken(String token, Credentials beside);

    /** Returns the caller of a call that a module makes of its own accord. */
    default Caller ofService(String module) {
        return Caller.ANONYMOUS;
    }

    /** Returns who may receive a socket's broadcasts, or null if anonymous connections may too. */
    @Nullable
    Predicate<Identity> listenersOf(String socketPath);
}
