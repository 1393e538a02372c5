package dev.nexus.server.internal.socket;

import dev.nexus.NexusException;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Turns requests into sockets. Each host has one. */
public interface SocketUpgrader {

    /** For a server that has no WebSocket support. */
    SocketUpgrader NONE = (exchange, acceptor) -> Mono.fromRunnable(acceptor::abandon)
            .then(Mono.error(NexusException.unavailable("This server has no WebSocket support")));

    /**
     * Answers a request that has passed {@link #check}. The result ends with the request, which on some hosts is before
     * the socket opens and on others when it has closed.
     */
    Mono<Void> upgrade(ServerWebExchange exchange, SocketAcceptor acceptor);

    /** Returns the origin that the application's CORS settings, in a handler mapping or a filter, have let through. */
    default @Nullable String grantedOrigin(ServerWebExchange exchange) {
        return exchange.getResponse().getHeaders().getAccessControlAllowOrigin();
    }

    /** Refuses a request that is no WebSocket handshake, with {@code INVALID_INPUT}. */
    static void check(ServerWebExchange exchange) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (!exchange.getRequest().getMethod().equals(HttpMethod.GET)
                || !"websocket".equalsIgnoreCase(headers.getUpgrade())
                || headers.getConnection().stream().noneMatch("upgrade"::equalsIgnoreCase)
                || !headers.containsHeader("Sec-WebSocket-Key")) {
            throw NexusException.invalid("This path is a WebSocket: it needs a GET with the headers "
                    + "'Upgrade: websocket', 'Connection: Upgrade' and 'Sec-WebSocket-Key'");
        }
        if (!"13".equals(headers.getFirst("Sec-WebSocket-Version"))) {
            exchange.getResponse().getHeaders().set("Sec-WebSocket-Version", "13");
            throw NexusException.invalid("Only WebSocket version 13 is supported");
        }
    }
}
