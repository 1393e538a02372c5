package dev.nexus.ws;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.server.internal.socket.Closure;
import dev.nexus.server.internal.socket.Outbox;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Mono;

/** Who one connection is: from its upgrade request or an {@code authenticate} message, until that identity ends. */
final class SignIn {

    /** 4000 and the HTTP status, as graphql-ws does. */
    private static final int UNAUTHENTICATED = 4401;

    private static final int MAX_REFUSALS = 5;

    private final Endpoint endpoint;
    private final Handshake handshake;
    private final Session session;
    private final Outbox outbox;
    private final Disposable.Swap watch = Disposables.swap();
    private final AtomicInteger refusals = new AtomicInteger();

    SignIn(Endpoint endpoint, Handshake handshake, Session session, Outbox outbox) {
        this.endpoint = endpoint;
        this.handshake = handshake;
        this.session = session;
        this.outbox = outbox;
    }

    /**
     * Takes on the upgrade request's caller. This comes before the greeting, so that no broadcast is missed or leaked.
     */
    void begin() {
        adopt(handshake.caller());
    }

    void end() {
        watch.dispose();
    }

    /**
     * Gives the user's id. A connection may renew its token, but not become someone else: its rooms and streams were
     * granted to the first.
     */
    Mono<String> authenticate(String token) {
        return endpoint.authenticator()
                .ofToken(token, handshake.credentials())
                .map(caller -> {
                    String id = Objects.requireNonNull(caller.identity()).id();
                    if (session.identity()
                            .filter(current -> !current.id().equals(id))
                            .isPresent()) {
                        throw NexusException.forbidden("This connection belongs to another user; open a new one");
                    }
                    adopt(caller);
                    return id;
                })
                .doOnError(NexusException.class, refusal -> {
                    if (refusal.code() == ErrorCode.UNAUTHENTICATED && refusals.incrementAndGet() >= MAX_REFUSALS) {
                        close("Too many tokens were refused");
                    }
                });
    }

    /** Refuses a room on a guarded path to a connection that would not receive its events. */
    void checkMayListen() {
        if (!session.isListening()) {
            throw session.identity().isEmpty()
                    ? NexusException.unauthenticated("Authentication is required")
                    : NexusException.forbidden("You may not listen on this socket");
        }
    }

    private void adopt(Caller caller) {
        Identity identity = caller.identity();
        Predicate<Identity> listeners = endpoint.listeners();
        session.identify(caller, listeners == null || (identity != null && listeners.test(identity)));
        Mono<?> ended = identity == null && listeners != null
                ? Mono.delay(endpoint.properties().authTimeout())
                        .then(Mono.error(() -> NexusException.unauthenticated("Authentication is required")))
                : caller.ended();
        watch.update(ended.subscribe(null, reason -> close(String.valueOf(reason.getMessage()))));
    }

    private void close(String reason) {
        outbox.close(new Closure(UNAUTHENTICATED, reason));
    }
}
