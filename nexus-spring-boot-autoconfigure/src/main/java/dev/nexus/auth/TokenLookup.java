package dev.nexus.auth;

import dev.nexus.ErrorCode;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.internal.CachedIdentities;
import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.core.pipeline.Relay;
import java.nio.charset.StandardCharsets;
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

    private static final String TOKENS = "token invalidated";
    private static final String IDS = "identity invalidated";

    private final Supplier<Optional<IdentityResolver>> resolver;
    private final Invalidations invalidations;
    private final @Nullable Relay relay;
    private final @Nullable IdentityCache cache;
    private final Duration ttl;

    TokenLookup(
            Supplier<Optional<IdentityResolver>> resolver,
            Invalidations invalidations,
            NexusAuthProperties.Cache settings,
            @Nullable Relay relay) {
        this.relay = relay;
        this.resolver = resolver;
        this.invalidations = invalidations;
        this.ttl = settings.ttl();
        this.cache = settings.ttl().isZero() ? null : new IdentityCache(settings, invalidations);
    }

    boolean hasResolver() {
        return resolver.get().isPresent();
    }

    /** Gives nothing for an unknown token, and fails if the resolver does. It asks only once subscribed to. */
    Mono<Identity> find(String token) {
        IdentityResolver application = resolver.get().orElse(null);
        if (application == null) {
            return Mono.empty();
        }
        Mono<Identity> resolution = FatalErrors.mono(() -> application.resolve(token))
                .contextWrite(OnBehalf.OF_ITSELF::addTo)
                .onErrorComplete(failure ->
                        failure instanceof NexusException refusal && refusal.code() == ErrorCode.UNAUTHENTICATED);
        return cache == null
                ? resolution
                : Mono.defer(() -> cache.get(TokenKey.of(token), resolution.timeout(PATIENCE)));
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
        endToken(key);
        announce(TOKENS, key.sha256());
    }

    @Override
    public void invalidateId(String id) {
        endId(id);
        announce(IDS, id);
    }

    private void announce(String subject, String name) {
        if (relay != null) {
            relay.announce(subject, name.getBytes(StandardCharsets.UTF_8));
        }
    }

    private void endToken(TokenKey key) {
        invalidations.invalidate(key, () -> {
            if (cache != null) {
                cache.dropToken(key);
            }
        });
    }

    private void endId(String id) {
        invalidations.invalidate(id, () -> {
            if (cache != null) {
                cache.dropId(id);
            }
        });
    }

    /**
     * Follows the other replicas. One may have ended during an outage with its invalidations unsent, so the cache
     * starts afresh after it.
     */
    void follow() {
        if (relay != null) {
            relay.listen(TOKENS, hash -> endToken(new TokenKey(new String(hash, StandardCharsets.UTF_8))));
            relay.listen(IDS, id -> endId(new String(id, StandardCharsets.UTF_8)));
            if (cache != null) {
                relay.afterGap(cache::clear);
            }
        }
    }
}
