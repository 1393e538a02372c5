package dev.nexus.transports;

import dev.nexus.AsGrpc;
import dev.nexus.AsMutation;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Middleware;
import dev.nexus.NexusException;
import dev.nexus.NexusModule;
import dev.nexus.Use;
import dev.nexus.auth.Anonymous;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.Requires;
import dev.nexus.ratelimit.RateLimit;
import jakarta.validation.constraints.Size;
import java.time.Instant;
import java.util.Optional;
import org.springframework.context.annotation.Bean;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The guarded handlers behind the cross-transport table. The input constraint shows that guards come first. */
@NexusModule("probe")
@Requires("member")
class GuardedProbe {

    @Bean
    static IdentityResolver resolver() {
        return token -> switch (token) {
            case "writer" -> Mono.just(Identity.of("w", "member").withScopes("write"));
            case "reader" -> Mono.just(Identity.of("r", "member"));
            case "outsider" -> Mono.just(Identity.of("o").withScopes("write"));
            case "expired" ->
                Mono.just(Identity.of("e", "member").withScopes("write").withExpiresAt(Instant.EPOCH));
            default -> Mono.empty();
        };
    }

    @Requires("SCOPE_write")
    @AsRest("POST /guarded")
    @AsMutation
    @AsWs(path = "/ws", type = "guarded")
    @AsGrpc
    public String guarded(@Size(min = 2) String text, Identity caller) {
        return caller.id() + "|" + Call.current().identity().orElseThrow().id();
    }

    @Requires("SCOPE_write")
    @AsSse("/guarded")
    @AsSubscription("guarded")
    @AsGrpc
    public Flux<String> guardedStream(@Size(min = 2) String text, Identity caller) {
        return Flux.deferContextual(context -> Flux.just(
                caller.id() + "|" + Call.from(context).identity().orElseThrow().id()));
    }

    @Anonymous
    @Use(Bouncer.class)
    @AsRest("POST /open")
    @AsMutation
    @AsWs(path = "/ws", type = "open")
    @AsGrpc
    public String open(Optional<Identity> caller) {
        return caller.map(Identity::id).orElse("nobody");
    }

    @Anonymous
    @Use(Bouncer.class)
    @AsSse("/open")
    @AsSubscription("open")
    @AsGrpc
    public Flux<String> openStream(Optional<Identity> caller) {
        return Flux.just(open(caller));
    }

    @RateLimit(limit = 1, period = "1h")
    @AsRest("POST /limited")
    @AsMutation
    @AsWs(path = "/ws", type = "limited")
    @AsGrpc
    public String limited() {
        return "admitted";
    }

    @RateLimit(limit = 1, period = "1h")
    @AsSse("/limited")
    @AsSubscription("limited")
    @AsGrpc
    public Flux<String> limitedStream() {
        return Flux.just(limited());
    }

    static class Bouncer implements Middleware {

        @Override
        public Mono<Object> around(Call call, Mono<Object> next) {
            return call.header("X-Banned") != null ? Mono.error(NexusException.forbidden("Not today")) : next;
        }
    }
}
