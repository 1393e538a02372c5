package dev.nexus.demo.users;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.AuthRoute;
import dev.nexus.auth.Requires;
import dev.nexus.deploy.NeedsEnv;
import dev.nexus.ratelimit.RateLimit;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Service;
import reactor.core.publisher.Mono;

/** Signs the sample accounts in and out. They share one password, from the application's properties. */
@Service
@NeedsEnv(value = "SHOP_SAMPLE_PASSWORD", required = false, secret = true, description = "Of the sample accounts")
public class SignIn {

    private final Users users;
    private final Sessions sessions;
    private final byte[] password;

    SignIn(Users users, Sessions sessions, @Value("${shop.sample-password}") String password) {
        this.users = users;
        this.sessions = sessions;
        this.password = password.getBytes(StandardCharsets.UTF_8);
    }

    @AsRest(value = "POST /login", status = 200)
    @AsMutation
    @AuthRoute(AuthRoute.Flow.LOGIN)
    @RateLimit(limit = 10, period = "1m", per = RateLimit.Per.IP)
    public Session login(String username, String password) {
        boolean matches = MessageDigest.isEqual(password.getBytes(StandardCharsets.UTF_8), this.password);
        return users.getUser(username)
                .filter(user -> matches)
                .map(sessions::begin)
                .orElseThrow(() -> NexusException.unauthenticated("The username or the password is wrong"));
    }

    @AsRest("POST /logout")
    @AsMutation
    @AuthRoute(AuthRoute.Flow.LOGOUT)
    public void logout(Identity caller) {
        sessions.end(caller.details(Session.class));
    }

    /** Tells the resolver, which may be in another unit, whose a token is. */
    @AsRest(value = "POST /sessions/lookup", status = 200)
    @Requires("service")
    public Mono<Session> findSession(String token) {
        return Mono.justOrEmpty(sessions.find(token));
    }

    @AsRest("GET /me")
    @AsQuery
    @AuthRoute(AuthRoute.Flow.ME)
    public Optional<User> me(Identity caller) {
        return users.getUser(caller.id());
    }
}
