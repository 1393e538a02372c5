package dev.nexus.auth;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.internal.CachedIdentities;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Asks the application's resolver for a token's identity, through the cache if that is on. */
final class TokenLookup implements Identities, CachedIdentities {

    /** A resolver that never answers would otherwise hold up every later call with the same token. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Supplier<Optional<IdentityResolver>> resolver;
    private final Invalidations invalidations;
    private final @Nullable IdentityCache cache;
    private final Duration ttl;

    TokenLookup(
            Supplier<Optional<IdentityResolver>> resolver,
            Invalidations invalidations,
            NexusAuthProperties.Cache settings) {
        this.resolver = resolver;
        this.invalidations = invalidations;
        this.ttl = settings.ttl();
        this.cache = settings.ttl().isZero() ? null : new IdentityCache(settings, invalidations);
    }

    boolean hasResolver() {
        return resolver.get().isPresent();
    }

    /** Gives nothing for an unknown token, and fails if the resolver does. */
    Mono<Identity> find(String token) {
        IdentityResolver application = resolver.get().orElse(null);
        if (application == null) {
            return Mono.empty();
        }
        Mono<Identity> resolution = Mono.defer(() -> application.resolve(token))
                .onErrorComplete(failure ->
                        failure instanceof NexusException refusal && refusal.code() == ErrorCode.UNAUTHENTICATED);
        return cache == null ? resolution : cache.get(TokenKey.of(token), resolution.timeout(PATIENCE));
    }

    @Override
    public Duration ttl() {
        return ttl;
    }

    @Override
    public List<Entry> entries() {
        return cache == null ? List.of() : cache.entries();
    }

    @Override
    public boolean invalidateKey(String key) {
        Optional<TokenKey> token = cache == null ? Optional.empty() : cache.named(key);
        token.ifPresent(this::invalidate);
        return token.isPresent();
    }

    @Override
    public void invalidateToken(String token) {
        invalidate(TokenKey.of(token));
    }

    private void invalidate(TokenKey key) {
        invalidations.invalidate(key, () -> {
            if (cache != null) {
                cache.dropToken(key);
            }
        });
    }

    @Override
    public void invalidateId(String id) {
        invalidations.invalidate(id, () -> {
            if (cache != null) {
                cache.dropId(id);
            }
        });
    }
}
