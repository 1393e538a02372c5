package dev.nexus.deploy.calls;

import dev.nexus.AsRest;
import dev.nexus.AsWs;
import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusModule;
import dev.nexus.NonBlocking;
import dev.nexus.auth.IdentityResolver;
import dev.nexus.deploy.PeerCredentials;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Autowired;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** The module that calls. */
@NexusModule("desk")
@NullUnmarked
public class Desk {

    final Library library;

    @Autowired
    ObjectProvider<Library> provided;

    Desk(Library library) {
        this.library = library;
    }

    @AsRest("GET /desk/who")
    @AsWs(path = "/desk", type = "who")
    public String who() {
        return library.who(null);
    }

    @AsRest("GET /desk/who-reactive")
    public Mono<String> whoReactive() {
        return Mono.delay(Duration.ofMillis(1)).flatMap(tick -> library.whoReactive(null));
    }

    @AsRest("GET /desk/overflow-there")
    public Mono<String> overflowThere() {
        return library.overflow();
    }

    @AsRest("GET /desk/overflow-here")
    public Mono<String> overflowHere() {
        return library.whoReactive(null).flatMap(who -> {
            throw new StackOverflowError();
        });
    }

    @AsRest("GET /desk/who-later")
    public CompletableFuture<String> whoLater() {
        return library.whoReactive(null).toFuture();
    }

    @AsRest("GET /desk/vault")
    public String vault(Optional<Identity> caller) {
        return library.vault(caller.orElse(null));
    }

    @AsRest("GET /desk/vault-apart")
    public Mono<String> vaultApart() {
        return Mono.fromCallable(() -> library.vault(null)).subscribeOn(Schedulers.boundedElastic());
    }

    @AsRest("GET /desk/trace")
    public boolean sameTrace(Call call) {
        return call.traceId().equals(library.trace(call));
    }

    @AsRest("GET /desk/on-the-loop")
    @NonBlocking
    public String onTheLoop() {
        try {
            return library.who(null);
        } catch (IllegalStateException e) {
            return e.getMessage();
        }
    }

    /** In no module, so in every unit. The token is an id and its roles. */
    static class Tokens implements IdentityResolver, PeerCredentials {

        volatile String replacement;

        @Autowired
        Library library;

        @Override
        public Mono<Identity> resolve(String token) {
            if (token.equals("ask")) {
                return library.whoReactive(null).map(who -> Identity.of(who, "asked"));
            }
            List<String> parts = List.of(token.split(",", -1));
            return Mono.just(Identity.of(parts.get(0), parts.subList(1, parts.size())));
        }

        @Override
        public Mono<String> tokenFor(String module, Call call) {
            return Mono.justOrEmpty(replacement);
        }
    }
}
