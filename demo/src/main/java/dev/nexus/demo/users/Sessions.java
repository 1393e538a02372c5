package dev.nexus.demo.users;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nexus.Identity;
import dev.nexus.auth.Identities;
import dev.nexus.auth.IdentityResolver;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Hands out tokens and says whose they are. When it is full, the least used sessions end early. */
@Component
class Sessions implements IdentityResolver {

    private static final Duration LIFETIME = Duration.ofHours(8);

    private final SecureRandom random = new SecureRandom();
    private final Cache<String, Identity> open =
            Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(LIFETIME).build();
    private final Identities identities;

    Sessions(Identities identities) {
        this.identities = identities;
    }

    @Override
    public Mono<Identity> resolve(String token) {
        return Mono.justOrEmpty(open.getIfPresent(token));
    }

    Session begin(User user) {
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        Session session =
                new Session(HexFormat.of().formatHex(secret), Instant.now().plus(LIFETIME), user);
        open.put(
                session.token(),
                Identity.of(user.id(), user.roles())
                        .withExpiry(session.expiresAt())
                        .withDetails(session));
        return session;
    }

    void end(Session session) {
        open.invalidate(session.token());
        identities.invalidateToken(session.token());
    }
}
