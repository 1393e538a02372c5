package dev.nexus.server.internal;

import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;

/** A mapping that comes before the routes, but only for the paths under one prefix. */
public interface PrefixMapping extends HandlerMapping {

    /** Tells whether the request's path is under the prefix. */
    boolean covers(ServerWebExchange exchange);
}
