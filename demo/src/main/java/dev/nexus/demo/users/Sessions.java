package dev.nexus.demo.users;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.nexus.auth.Identities;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import org.springframework.stereotype.Component;

/** Hands out tokens and says whose they are. When it is full, the least used sessions end early. */
@Component
class Sessions {

    private static final Duration LIFETIME = Duration.ofHours(8);

    private final SecureRandom random = new SecureRandom();
    private final Cache<String, Session> open =
            Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(LIFETIME).build();
    private final Identities identities;

    Sessions(Identities identities) {
        this.identities = identities;
    }

    Optional<Session> find(String token) {
        return Optional.ofNullable(open.getIfPresent(token));
    }

    Session begin(User user) {
        byte[] secret = new byte[32];
        random.nextBytes(secret);
        Session session =
                new Session(HexFormat.of().formatHex(secret), Instant.now().plus(LIFETIME), user);
        open.put(session.token(), session);
        return session;
    }

    void end(Session session) {
        open.invalidate(session.token());
        identities.invalidateToken(session.token());
    }
}
