package dev.nexus.client.shelter;

import dev.nexus.AsMutation;
import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.auth.AuthRoute;
import dev.nexus.auth.Requires;
import dev.nexus.ratelimit.RateLimit;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import reactor.core.publisher.Flux;

/** Signing in over REST, and the other flows over GraphQL. */
class Accounts {

    record Session(@Nullable String token) {}

    record Account(String email) {}

    private final Tokens tokens;
    private final boolean cookies;

    Accounts(Tokens tokens, Environment environment) {
        this.tokens = tokens;
        this.cookies = environment.getProperty("nexus.auth.extractors", "").startsWith("cookie");
    }

    @AsRest("POST /login")
    @AuthRoute(AuthRoute.Flow.LOGIN)
    Session login(String email, String password, Call call) {
        if (!password.equals("secret")) {
            throw NexusException.unauthenticated("Wrong password");
        }
        String token = tokens.issue(email);
        if (cookies) {
            call.responseHeaders().add("Set-Cookie", "theme=dark");
            call.responseHeaders().add("Set-Cookie", "sid=" + token + "; Path=/; HttpOnly");
        }
        return new Session(cookies ? null : token);
    }

    @AsMutation
    @AuthRoute(AuthRoute.Flow.LOGOUT)
    void logout(Identity caller) {
        tokens.revoke(caller);
    }

    @AsQuery
    @AuthRoute(AuthRoute.Flow.ME)
    Account me(Identity caller) {
        return new Account(caller.id());
    }

    @AsRest("GET /whoami")
    @AsSse("/whoami/live")
    @AsWs(path = "/live", type = "whoami")
    Flux<String> whoami(Identity caller) {
        return Flux.just(caller.id());
    }

    @AsRest("GET /vault")
    @Requires("keeper")
    void vault() {}

    @AsRest("GET /bell")
    @RateLimit(limit = 1, period = "1h")
    void bell() {}
}
