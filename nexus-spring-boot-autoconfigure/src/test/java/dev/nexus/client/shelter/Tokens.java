package dev.nexus.client.shelter;

import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import reactor.core.publisher.Mono;

/** The tokens of those who are signed in. */
class Tokens implements IdentityResolver {

    private final Map<String, Identity> open = new ConcurrentHashMap<>();

    @Override
    public Mono<Identity> resolve(String token) {
        return Mono.justOrEmpty(open.get(token));
    }

    String issue(String email) {
        String token = UUID.randomUUID().toString();
        open.put(token, Identity.of(email));
        return token;
    }

    void revoke(Identity caller) {
        open.values().removeIf(caller::equals);
    }
}
