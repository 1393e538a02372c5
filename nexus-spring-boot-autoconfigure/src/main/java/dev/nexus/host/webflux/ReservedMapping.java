package dev.nexus.host.webflux;

import dev.nexus.server.internal.ReservedPaths;
import dev.nexus.server.internal.Routes;
import org.springframework.core.Ordered;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Serves the reserved paths. A management port inherits it. */
record ReservedMapping(ReservedPaths paths) implements HandlerMapping, Ordered {

    boolean covers(ServerWebExchange exchange) {
        return paths.covers(exchange.getRequest().getPath().pathWithinApplication());
    }

    @Override
    public Mono<Object> getHandler(ServerWebExchange exchange) {
        ReservedPaths.Found found = paths.find(exchange);
        if (found == null) {
            return Mono.empty();
        }
        RouteMapping.observeAs(found.pattern(), exchange);
        return Mono.just(found.handler());
    }

    @Override
    public int getOrder() {
        return Routes.RESERVED_ORDER;
    }
}
