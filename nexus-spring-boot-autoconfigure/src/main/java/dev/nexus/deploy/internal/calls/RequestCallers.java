package dev.nexus.deploy.internal.calls;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.server.internal.HttpOrigins;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Lets the application's controllers and router functions call a module in the name of their client. */
public final class RequestCallers implements WebFilter, Ordered {

    private final HttpOrigins origins;

    RequestCallers(HttpOrigins origins) {
        this.origins = origins;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return chain.filter(exchange).contextWrite(new OnBehalf(originOf(exchange))::addTo);
    }

    public Origin originOf(ServerWebExchange exchange) {
        return origins.of(exchange, Transport.REST);
    }

    /** After Spring Security, which must not ask who is calling while it is still finding that out. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }
}
