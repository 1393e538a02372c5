package dev.nexus.deploy.internal.calls;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.server.internal.HttpOrigins;
import org.springframework.core.Ordered;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Lets the application's controllers and router functions call a module in the name of their client. */
public record RequestCallers(HttpOrigins origins, boolean needed) implements WebFilter, Ordered {

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        return needed
                ? chain.filter(exchange).contextWrite(new OnBehalf(origins.of(exchange, Transport.REST))::addTo)
                : chain.filter(exchange);
    }

    /** After Spring Security, which must not ask who is calling while it is still finding that out. */
    @Override
    public int getOrder() {
        return Ordered.LOWEST_PRECEDENCE;
    }
}
