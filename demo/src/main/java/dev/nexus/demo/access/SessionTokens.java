package dev.nexus.demo.access;

import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.demo.users.Session;
import dev.nexus.demo.users.SignIn;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SessionTokens implements IdentityResolver {

    private final SignIn signIn;

    SessionTokens(SignIn signIn) {
        this.signIn = signIn;
    }

    @Override
    public Mono<Identity> resolve(String token) {
        return signIn.findSession(token).map(SessionTokens::identityOf);
    }

    private static Identity identityOf(Session session) {
        return Identity.of(session.user().id(), session.user().roles())
                .withExpiresAt(session.expiresAt())
                .withDetails(session);
    }
}
