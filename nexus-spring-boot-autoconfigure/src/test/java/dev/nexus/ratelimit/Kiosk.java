package dev.nexus.ratelimit;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsWs;
import dev.nexus.Identity;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import java.util.concurrent.atomic.AtomicInteger;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Periods are long enough that no token comes back during a test. A token is its caller's id. */
class Kiosk implements IdentityResolver {

    final AtomicInteger resolved = new AtomicInteger();
    final AtomicInteger sold = new AtomicInteger();

    @Override
    public Mono<Identity> resolve(String token) {
        resolved.incrementAndGet();
        return token.equals("bad") ? Mono.empty() : Mono.just(Identity.of(token, token));
    }

    @AsRest("GET /ticket")
    @AsQuery
    @AsWs(path = "/kiosk", type = "ticket")
    @RateLimit(limit = 3, period = "3h")
    public String ticket() {
        return "ticket";
    }

    @AsRest("GET /stamp")
    @AsQuery
    @RateLimit(limit = 1, period = "1d", per = RateLimit.Per.IP)
    public String stamp() {
        return "stamp";
    }

    @AsRest("GET /sale")
    @RateLimit(limit = 1, period = "1d", burst = 50, per = RateLimit.Per.ALL)
    public int sale() {
        return sold.incrementAndGet();
    }

    @AsRest("GET /till")
    @Requires("clerk")
    @RateLimit(limit = 1, period = "1d", per = RateLimit.Per.ALL)
    public String till() {
        return "till";
    }

    @AsSse("/news")
    @RateLimit(limit = 1, period = "1d")
    public Flux<Integer> news() {
        return Flux.range(1, 3);
    }

    @AsRest("GET /free")
    public String free() {
        return "free";
    }
}
