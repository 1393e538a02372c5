package dev.nexus.auth;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Expiry;
import dev.nexus.Identity;
import dev.nexus.auth.internal.CachedIdentities;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import reactor.core.publisher.Mono;

/** Keeps resolved identities by the hash of their token, and lets concurrent calls with one token share one lookup. */
final class IdentityCache {

    private final Cache<TokenKey, Identity> identities;
    private final ConcurrentMap<TokenKey, Lookup> inFlight = new ConcurrentHashMap<>();
    private final Invalidations invalidations;

    /** Goes into the names of entries, since a weak token could be guessed from its bare hash. */
    private final String salt = UUID.randomUUID().toString();

    IdentityCache(NexusAuthProperties.Cache settings, Invalidations invalidations) {
        this.invalidations = invalidations;
        this.identities = Caffeine.newBuilder()
                .maximumSize(settings.maxSize())
                .expireAfter(Expiry.writing((TokenKey key, Identity identity) -> lifetime(identity, settings.ttl())))
                .build();
    }

    private static Duration lifetime(Identity identity, Duration ttl) {
        Duration left = identity.expiresAt()
                .map(expiry -> Duration.between(Instant.now(), expiry))
                .orElse(ttl);
        if (left.isNegative()) {
            return Duration.ZERO;
        }
        return left.compareTo(ttl) < 0 ? left : ttl;
    }

    /** Neither an unknown token nor a failure is kept. */
    Mono<Identity> get(TokenKey key, Mono<Identity> resolution) {
        return Mono.deferContextual(context -> {
            Identity cached = identities.getIfPresent(key);
            if (cached != null) {
                return Mono.just(cached);
            }
            long mark = invalidations.now();
            Lookup own = new Lookup(mark, new CompletableFuture<>());
            Lookup shared = inFlight.putIfAbsent(key, own);
            if (shared == null) {
                resolution
                        .contextWrite(context)
                        .singleOptional()
                        .subscribe(found -> finish(key, own, found), failure -> {
                            inFlight.remove(key, own);
                            own.result().completeExceptionally(failure);
                        });
            }
            Lookup lookup = shared == null ? own : shared;
            // One caller's leaving must not cancel the lookup for the others.
            return Mono.fromFuture(lookup.result(), true)
                    .flatMap(Mono::justOrEmpty)
                    .flatMap(identity ->
                            lookup.mark() < mark && isStale(lookup, key, identity) ? resolution : Mono.just(identity));
        });
    }

    private void finish(TokenKey key, Lookup lookup, Optional<Identity> found) {
        found.ifPresent(identity -> {
            identities.put(key, identity);
            // Checked after the put, so that an invalidation either finds the entry or is found here.
            if (isStale(lookup, key, identity)) {
                identities.invalidate(key);
            }
        });
        inFlight.remove(key, lookup);
        lookup.result().complete(found);
    }

    private boolean isStale(Lookup lookup, TokenKey key, Identity identity) {
        return invalidations.happenedSince(lookup.mark(), key)
                || invalidations.happenedSince(lookup.mark(), identity.id());
    }

    List<CachedIdentities.Entry> entries() {
        Instant now = Instant.now();
        List<CachedIdentities.Entry> entries = new ArrayList<>();
        identities
                .asMap()
                .forEach((key, identity) -> identities
                        .policy()
                        .expireVariably()
                        .flatMap(expiry -> expiry.getExpiresAfter(key))
                        .ifPresent(left ->
                                entries.add(new CachedIdentities.Entry(nameOf(key), identity, now.plus(left)))));
        return entries;
    }

    Optional<TokenKey> named(String name) {
        return identities.asMap().keySet().stream()
                .filter(key -> nameOf(key).equals(name))
                .findFirst();
    }

    private String nameOf(TokenKey key) {
        return HexFormat.of()
                .formatHex(
                        Base64.getDecoder()
                                .decode(TokenKey.of(salt + key.sha256()).sha256()),
                        0,
                        8);
    }

    void clear() {
        identities.invalidateAll();
    }

    void dropToken(TokenKey key) {
        identities.invalidate(key);
    }

    void dropId(String id) {
        identities.asMap().values().removeIf(identity -> identity.id().equals(id));
    }

    private record Lookup(long mark, CompletableFuture<Optional<Identity>> result) {}
}
