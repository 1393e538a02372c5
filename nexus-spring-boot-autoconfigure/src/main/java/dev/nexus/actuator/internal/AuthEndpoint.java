package dev.nexus.actuator.internal;

import dev.nexus.Identity;
import dev.nexus.auth.Identities;
import dev.nexus.auth.internal.CachedIdentities;
import dev.nexus.trace.internal.CallError;
import dev.nexus.trace.internal.TraceBuffer;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.Access;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;
import org.springframework.util.StringUtils;

/** The cached identities, and who has been turned away. */
@Endpoint(id = "nexusauth", defaultAccess = Access.READ_ONLY)
public final class AuthEndpoint {

    private static final int MAX_IDENTITIES = 500;
    private static final int MAX_REJECTIONS = 100;

    private final Identities identities;
    private final CachedIdentities cache;
    private final TraceBuffer buffer;

    public AuthEndpoint(Identities identities, CachedIdentities cache, TraceBuffer buffer) {
        this.identities = identities;
        this.cache = cache;
        this.buffer = buffer;
    }

    @ReadOperation
    public Listing auth() {
        List<CachedIdentities.Entry> entries = cache.entries();
        return new Listing(
                cache.ttl().isZero() ? null : cache.ttl().toMillis(),
                entries.size(),
                entries.stream()
                        .sorted(Comparator.comparing(CachedIdentities.Entry::cachedUntil)
                                .reversed())
                        .limit(MAX_IDENTITIES)
                        .map(Cached::of)
                        .toList(),
                buffer.errorsAfter(0).stream()
                        .filter(CallError::rejectsCaller)
                        .limit(MAX_REJECTIONS)
                        .toList());
    }

    @WriteOperation
    public void invalidate(@Nullable String id, @Nullable String key, @Nullable String token) {
        if (Stream.of(id, key, token).filter(StringUtils::hasText).count() != 1) {
            throw Answers.invalid("Give exactly one of id, key and token");
        }
        if (StringUtils.hasText(id)) {
            identities.invalidateId(id);
        } else if (StringUtils.hasText(token)) {
            identities.invalidateToken(token.strip());
        } else if (key != null && !cache.invalidateKey(key)) {
            throw Answers.notFound("No cached identity has this key");
        }
    }

    /** The cache's newest entries, and the latest 401s and 403s. */
    public record Listing(@Nullable Long cacheTtlMs, int cached, List<Cached> identities, List<CallError> rejections)
            implements OperationResponseBody {}

    /** An identity without its details, which may hold the token. */
    public record Cached(
            String key,
            String id,
            Set<String> roles,
            Set<String> scopes,
            Instant cachedUntil,
            @Nullable Instant expiresAt) {

        static Cached of(CachedIdentities.Entry entry) {
            Identity identity = entry.identity();
            return new Cached(
                    entry.key(),
                    identity.id(),
                    identity.roles(),
                    identity.scopes(),
                    entry.cachedUntil(),
                    identity.expiresAt().orElse(null));
        }
    }
}
