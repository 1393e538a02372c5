package dev.nexus.auth;

import dev.nexus.Call;
import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.FatalErrors;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Identifies callers by Spring Security's principal if there is one, and else by their token. */
final class CredentialsAuthenticator implements Authenticator {

    static final String FOREIGN_COOKIE = "Cookies do not authenticate a request that another site caused";

    private static final int MAX_TOKEN_LENGTH = 16_384;

    private final TokenSearch search;
    private final TokenLookup tokens;
    private final @Nullable SecurityBridge security;
    private final Callers callers;
    private final ForeignRequests foreign;
    private final Function<String, AccessRule> socketRules;

    CredentialsAuthenticator(
            TokenSearch search,
            TokenLookup tokens,
            @Nullable SecurityBridge security,
            Callers callers,
            ForeignRequests foreign,
            Function<String, AccessRule> socketRules) {
        this.search = search;
        this.tokens = tokens;
        this.security = security;
        this.callers = callers;
        this.foreign = foreign;
        this.socketRules = socketRules;
    }

    @Override
    public Mono<Caller> of(Credentials credentials) {
        boolean foreignCookies = foreign.hasForeignCookies(credentials);
        String token = search.find(credentials, !foreignCookies);
        String authorization = credentials.headers().getFirst(HttpHeaders.AUTHORIZATION);
        long mark = callers.mark();
        Mono<Caller> byToken = token == null
                ? Mono.just(callers.anonymous(foreignCookies ? FOREIGN_COOKIE : null))
                : checked(tokens.find(token), token)
                        .map(identity -> callers.of(identity, token, authorization, mark))
                        .defaultIfEmpty(callers.anonymous(Callers.INVALID));
        // Only a page that CORS admits can add a bearer token, so without one a foreign request's principal is a
        // cookie's.
        if (security == null || (foreignCookies && TokenPlace.bearer(credentials.headers()) == null)) {
            return byToken;
        }
        return principal(security, credentials)
                .map(identity -> callers.of(identity, token, authorization, mark))
                .switchIfEmpty(byToken);
    }

    private static Mono<Identity> principal(SecurityBridge security, Credentials credentials) {
        if (credentials.filtered()) {
            return security.principal();
        }
        String bearer = Objects.requireNonNullElse(TokenPlace.bearer(credentials.headers()), "")
                .strip();
        return checked(FatalErrors.mono(() -> security.authenticate(bearer, credentials)), bearer);
    }

    @Override
    public Caller ofService(String module) {
        return callers.service(module);
    }

    @Override
    public boolean acceptsTokens() {
        return security != null || tokens.hasResolver();
    }

    @Override
    public Mono<Caller> ofToken(String sent, Credentials beside) {
        SecurityBridge bridge = security;
        if (!acceptsTokens()) {
            return NONE.ofToken(sent, beside);
        }
        String token = sent.strip();
        long mark = callers.mark();
        Mono<Identity> bySecurity =
                bridge == null ? Mono.empty() : FatalErrors.mono(() -> bridge.authenticate(token, beside));
        return checked(bySecurity.switchIfEmpty(tokens.find(token)), token)
                .map(identity -> callers.of(identity, token, "Bearer " + token, mark))
                .defaultIfEmpty(callers.anonymous(Callers.INVALID))
                .flatMap(caller -> caller.refusal() == null
                        ? Mono.just(caller)
                        : Mono.error(NexusException.unauthenticated(caller.refusal())));
    }

    private static Mono<Identity> checked(Mono<Identity> lookup, String token) {
        if (token.isEmpty() || token.length() > MAX_TOKEN_LENGTH) {
            return Mono.empty();
        }
        // A resolver that asks another module does so for itself, not for the call whose caller is still unknown.
        return lookup.contextWrite(context -> context.delete(Call.class))
                .onErrorMap(failure -> new NexusException(
                        ErrorCode.UNAVAILABLE,
                        "The credentials cannot be checked at the moment",
                        RedactedFailure.of(failure, token)));
    }

    @Override
    public @Nullable Predicate<Identity> listenersOf(String socketPath) {
        AccessRule rule = socketRules.apply(socketPath);
        return rule.required() ? rule::permits : null;
    }
}
