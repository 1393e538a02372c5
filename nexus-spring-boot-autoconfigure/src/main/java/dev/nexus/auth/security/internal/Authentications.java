package dev.nexus.auth.security.internal;

import dev.nexus.Identity;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.oauth2.core.OAuth2Token;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;
import reactor.util.context.ContextView;

/** Translates between Spring Security's {@link Authentication} and an {@link Identity}. */
public final class Authentications {

    static final String SCOPE_PREFIX = "SCOPE_";

    /** The key of Spring's context-propagation accessor for {@link SecurityContextHolder}. */
    private static final String THREAD_LOCAL_KEY = SecurityContext.class.getName();

    private static final AuthenticationTrustResolver TRUST = new AuthenticationTrustResolverImpl();

    /** Plain method security throws without an authentication, even for {@code isAnonymous()}. */
    private static final Authentication NOBODY = new AnonymousAuthenticationToken(
            "nexus", "anonymous", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));

    private static final boolean OAUTH2_PRESENT = ClassUtils.isPresent(
            "org.springframework.security.oauth2.core.OAuth2Token", Authentications.class.getClassLoader());

    private Authentications() {}

    public static Mono<Authentication> current() {
        return ReactiveSecurityContextHolder.getContext()
                .mapNotNull(SecurityContext::getAuthentication)
                .filter(TRUST::isAuthenticated);
    }

    /** Returns the authentication of the thread that a Reactor context was captured on. */
    public static @Nullable Authentication captured(ContextView context) {
        SecurityContext found = context.getOrDefault(THREAD_LOCAL_KEY, null);
        return found == null ? null : found.getAuthentication();
    }

    /** Returns null for an authentication that is anonymous, unfinished or has no name. */
    public static @Nullable Identity toIdentity(Authentication authentication) {
        if (!TRUST.isAuthenticated(authentication) || !StringUtils.hasText(authentication.getName())) {
            return null;
        }
        List<String> authorities = authentication.getAuthorities().stream()
                .flatMap(authority -> Stream.ofNullable(authority.getAuthority()))
                .toList();
        Identity identity = Identity.of(authentication.getName(), authorities)
                .withScopes(authorities.stream()
                        .filter(authority -> authority.startsWith(SCOPE_PREFIX))
                        .map(authority -> authority.substring(SCOPE_PREFIX.length()))
                        .toList());
        Object principal = authentication.getPrincipal();
        if (principal != null) {
            identity = identity.withDetails(principal);
        }
        Instant expiry = OAUTH2_PRESENT ? OAuth2Expiry.of(authentication) : null;
        return (expiry == null ? identity : identity.withExpiresAt(expiry)).withDetails(authentication);
    }

    public static Authentication of(@Nullable Identity identity) {
        return identity == null
                ? NOBODY
                : identity.findDetails(Authentication.class).orElseGet(() -> new IdentityAuthentication(identity));
    }

    /** Each call gets a security context of its own, since a handler can change it. */
    public static Context addTo(Context context, @Nullable Identity identity) {
        SecurityContext own = new SecurityContextImpl(of(identity));
        Mono<SecurityContext> reactive = identity == null ? onlyIfAnonymous(context) : Mono.just(own);
        return context.putAll(ReactiveSecurityContextHolder.withSecurityContext(reactive)
                        .readOnly())
                .put(THREAD_LOCAL_KEY, own);
    }

    /** Keeps the token of a chain that has {@code anonymous()}. */
    private static Mono<SecurityContext> onlyIfAnonymous(Context request) {
        return ReactiveSecurityContextHolder.getContext()
                .filter(found -> TRUST.isAnonymous(found.getAuthentication()))
                .contextWrite(later -> request);
    }

    /** A class of its own, so that it loads only with the OAuth2 library. */
    private static final class OAuth2Expiry {

        static @Nullable Instant of(Authentication authentication) {
            for (Object part : new @Nullable Object[] {
                authentication.getCredentials(), authentication.getPrincipal(), authentication.getDetails()
            }) {
                if (part instanceof OAuth2Token token && token.getExpiresAt() != null) {
                    return token.getExpiresAt();
                }
            }
            return null;
        }
    }
}
