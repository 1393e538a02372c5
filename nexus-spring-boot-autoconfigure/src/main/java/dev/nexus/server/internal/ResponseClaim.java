package dev.nexus.server.internal;

import org.springframework.web.server.ServerWebExchange;

/**
 * Settles who begins a response, when a stream's first heartbeat and advice on its failure are on different threads.
 */
public enum ResponseClaim {
    STREAM,
    ADVICE;

    private static final String ATTRIBUTE = ResponseClaim.class.getName();

    /** Tells whether the response is this party's, which it becomes if it was nobody's. */
    public boolean take(ServerWebExchange exchange) {
        return exchange.getAttributes().computeIfAbsent(ATTRIBUTE, free -> this) == this;
    }
}
