package dev.nexus.auth;

import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.pipeline.Caller;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** Makes the {@link Caller} that pipelines and sockets work with. */
final class Callers {

    static final String EXPIRED = "The credentials have expired";
    static final String INVALID = "The token is not valid";

    /** Reactor's timers count in nanoseconds, which a far longer wait would overflow. */
    private static final Duration LONGEST_WAIT = Duration.ofDays(3650);

    private final Invalidations invalidations;
    private final @Nullable SecurityBridge security;
    private final List<String> serviceRoles;

    Callers(Invalidations invalidations, @Nullable SecurityBridge security, List<String> serviceRoles) {
        this.serviceRoles = serviceRoles;
        this.invalidations = invalidations;
        this.security = security;
    }

    static boolean isExpired(Identity identity) {
        return identity.expiresAt()
                .filter(expiry -> !expiry.isAfter(Instant.now()))
                .isPresent();
    }

    /** Returns a mark to take before an identity is looked up. */
    long mark() {
        return invalidations.now();
    }

    Caller anonymous(@Nullable String refusal) {
        return new Caller(null, refusal, Mono.never(), contextOf(null));
    }

    Caller service(String module) {
        return of(Identity.of("service:" + module, serviceRoles), null, null, mark());
    }

    /** Keeps the token and the {@code Authorization} header, for calls to other units. */
    Caller of(Identity identity, @Nullable String token, @Nullable String authorization, long mark) {
        return isExpired(identity)
                ? anonymous(EXPIRED)
                : new Caller(
                        identity,
                        null,
                        Mono.defer(() -> ended(identity, token, mark)),
                        contextOf(identity),
                        credentials(token, authorization));
    }

    private static Map<String, String> credentials(@Nullable String token, @Nullable String authorization) {
        if (token == null) {
            return authorization == null ? Map.of() : Map.of(HttpHeaders.AUTHORIZATION, authorization);
        }
        return authorization == null
                ? Map.of(Caller.TOKEN_HEADER, token)
                : Map.of(Caller.TOKEN_HEADER, token, HttpHeaders.AUTHORIZATION, authorization);
    }

    private UnaryOperator<Context> contextOf(@Nullable Identity identity) {
        SecurityBridge bridge = security;
        return bridge == null ? Caller.SAME_CONTEXT : context -> bridge.addTo(context, identity);
    }

    private Mono<Void> ended(Identity identity, @Nullable String token, long mark) {
        Mono<Void> byToken = token == null ? Mono.never() : invalidations.watch(mark, TokenKey.of(token));
        Mono<String> invalidated = Mono.firstWithSignal(byToken, invalidations.watch(mark, identity.id()))
                .thenReturn("The credentials have been revoked");
        Mono<String> expired = identity.expiresAt()
                .map(expiry -> Duration.between(Instant.now(), expiry))
                .filter(left -> left.compareTo(LONGEST_WAIT) < 0)
                .map(left ->
                        Mono.delay(left.isNegative() ? Duration.ZERO : left).thenReturn(EXPIRED))
                .orElse(Mono.never());
        return Mono.firstWithSignal(invalidated, expired)
                .flatMap(reason -> Mono.error(NexusException.unauthenticated(reason)));
    }
}
