package dev.nexus.graphql.internal;

import dev.nexus.core.pipeline.Origin;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Serves a {@code GraphQlWebSocketHandler} that the application has declared. Each web stack has its own such class.
 */
public interface OwnSocketHandlers {

    /** Returns this host's {@code GraphQlWebSocketHandler}. */
    Class<?> type();

    /** Upgrades a request for a bean of that type, whose calls then come from {@code origin}. */
    Mono<Void> upgrade(ServerWebExchange exchange, Object handler, Origin origin, int maxMessageSize);
}
