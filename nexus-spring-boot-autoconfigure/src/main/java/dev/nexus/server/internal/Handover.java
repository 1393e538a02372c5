package dev.nexus.server.internal;

import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The bean through which a request that came to a management port reaches the application, and its filters. */
@FunctionalInterface
public interface Handover {

    /**
     * Answers an exchange as the application would answer another request from the same client.
     *
     * @param request differs from the exchange's in its URI, which begins with the base path, and in its headers
     */
    Mono<Void> serve(ServerWebExchange exchange, ServerHttpRequest request);
}
