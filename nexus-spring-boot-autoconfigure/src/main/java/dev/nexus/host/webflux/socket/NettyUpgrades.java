package dev.nexus.host.webflux.socket;

import dev.nexus.server.internal.socket.SocketAcceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;

/** Upgrades through Reactor Netty, and then takes over the channel. */
final class NettyUpgrades {

    private NettyUpgrades() {}

    /** Returns null if the request came through another server. */
    static @Nullable Mono<Void> upgrade(ServerWebExchange exchange, SocketAcceptor acceptor) {
        Object own = ServerHttpResponseDecorator.getNativeResponse(exchange.getResponse());
        return own instanceof HttpServerResponse response ? upgrade(exchange, response, acceptor) : null;
    }

    private static Mono<Void> upgrade(
            ServerWebExchange exchange, HttpServerResponse response, SocketAcceptor acceptor) {
        WebsocketServerSpec.Builder spec =
                WebsocketServerSpec.builder().maxFramePayloadLength(acceptor.maxMessageSize());
        String subprotocol = acceptor.subprotocolFor(exchange);
        if (subprotocol != null) {
            spec.protocols(subprotocol);
        }
        exchange.getResponse().setStatusCode(HttpStatus.SWITCHING_PROTOCOLS);
        return exchange.getResponse()
                .setComplete()
                .then(Mono.defer(() -> response.sendWebsocket(
                        (in, out) -> {
                            in.withConnection(upgraded -> NettySocket.open(upgraded, acceptor));
                            return Mono.never();
                        },
                        spec.build())));
    }
}
