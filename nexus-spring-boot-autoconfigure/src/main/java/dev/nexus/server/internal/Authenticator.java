package dev.nexus.server.internal;

import dev.nexus.Identity;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The core's authenticator, for callers that still hold an exchange. */
public interface Authenticator extends dev.nexus.core.pipeline.Authenticator {

    Authenticator NONE = new Authenticator() {
        @Override
        public Mono<Caller> of(Credentials credentials) {
            return Mono.just(Caller.ANONYMOUS);
        }

        @Override
        public boolean acceptsTokens() {
            return false;
        }

        @Override
        public Mono<Caller> ofToken(String token, Credentials beside) {
            return dev.nexus.core.pipeline.Authenticator.NONE.ofToken(token, beside);
        }

        @Override
        public @Nullable Predicate<Identity> listenersOf(String socketPath) {
            return null;
        }
    };

    default Mono<Caller> ofRequest(ServerWebExchange exchange) {
        return of(new RequestCredentials(exchange, false, -1));
    }

    default Mono<Caller> ofToken(String token, ServerWebExchange upgrade) {
        return ofToken(token, new RequestCredentials(upgrade, false, -1));
    }
}
