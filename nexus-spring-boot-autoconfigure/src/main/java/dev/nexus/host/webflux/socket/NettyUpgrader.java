package dev.nexus.host.webflux.socket;

import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketUpgrader;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;
import reactor.netty.http.server.WebsocketServerSpec;

/** Upgrades through Reactor Netty, and then takes over the channel. */
final class NettyUpgrader implements SocketUpgrader {

    @Override
    public Mono<Void> upgrade(ServerWebExchange exchange, SocketAcceptor acceptor) {
        return Mono.defer(() -> {
                    Object own = ServerHttpResponseDecorator.getNativeResponse(exchange.getResponse());
                    return own instanceof HttpServerResponse response
                            ? upgrade(exchange, response, acceptor)
                            : NONE.upgrade(exchange, acceptor);
                })
                .doFinally(signal -> acceptor.abandon());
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
