package dev.nexus.auth;

import dev.nexus.AsQuery;
import dev.nexus.AsRest;
import dev.nexus.AsSse;
import dev.nexus.AsSubscription;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Emits;
import dev.nexus.Identity;
import dev.nexus.ws.RoomGuard;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Guarded handlers and the tokens that open them. A token is {@code <id>.<anything>}. */
@NullUnmarked
final class Club {

    static final List<Class<?>> SOURCES = List.of(Tokens.class, Hall.class, Lounge.class, Board.class);

    private Club() {}

    static class Tokens implements IdentityResolver {

        final AtomicInteger requests = new AtomicInteger();
        final Map<String, AtomicInteger> lookups = new ConcurrentHashMap<>();
        final Map<String, Mono<Identity>> scripted = new ConcurrentHashMap<>();

        @Override
        public Mono<Identity> resolve(String token) {
            lookups.computeIfAbsent(token, key -> new AtomicInteger()).incrementAndGet();
            return scripted.getOrDefault(
                    token,
                    token.contains(".")
                            ? Mono.just(Identity.of(token.substring(0, token.indexOf('.')), "member"))
                            : Mono.empty());
        }

        int lookups(String token) {
            return lookups.getOrDefault(token, new AtomicInteger()).get();
        }

        @Bean
        TokenExtractor fromQuery() {
            return request -> {
                requests.incrementAndGet();
                return request.getQueryParams().getFirst("ticket");
            };
        }
    }

    static class Hall {

        @AsRest("GET /me")
        @AsRest("POST /me")
        @AsQuery
        @AsWs(path = "/hall", type = "me")
        public String me(Identity caller) {
            return caller.id().equals(Call.current().identity().orElseThrow().id()) ? caller.id() : "someone else";
        }

        @AsRest("GET /later")
        public Mono<String> later() {
            return Mono.delay(Duration.ofMillis(1))
                    .then(Mono.deferContextual(context -> Mono.just(
                            Call.from(context).identity().orElseThrow().id())));
        }

        @AuthRoute(AuthRoute.Flow.LOGIN)
        @AsRest("POST /login")
        @AsWs(path = "/hall", type = "login")
        public void login() {}

        @Anonymous
        @AsRest("GET /open")
        public String open(@Nullable Identity caller) {
            return caller == null ? "nobody" : caller.id();
        }

        @AsSse("/feed")
        @AsSubscription
        public Flux<String> feed(Identity caller) {
            return Flux.<String>never().startWith(caller.id());
        }
    }

    @Requires("member")
    static class Lounge {

        @AsWs(path = "/lounge", type = "hello")
        public void hello() {}

        @Bean
        RoomGuard ownRoom() {
            return (session, room) -> session.identity()
                    .filter(identity -> identity.id().equals(room))
                    .isPresent();
        }
    }

    @Requires("admin")
    @Emits(path = "/board", type = "news")
    static class Board {}
}
