package dev.nexus.host.webflux.socket;

import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketLoop;
import dev.nexus.server.internal.socket.SocketUpgrader;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.reactive.socket.server.upgrade.StandardWebSocketUpgradeStrategy;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Upgrades on whichever server WebFlux runs. */
final class WebFluxUpgrader implements SocketUpgrader, AutoCloseable {

    private static final boolean NETTY = ClassUtils.isPresent(
            "reactor.netty.http.server.HttpServerResponse", WebFluxUpgrader.class.getClassLoader());

    private final SocketLoop loop = new SocketLoop("nexus-socket");

    @Override
    public Mono<Void> upgrade(ServerWebExchange exchange, SocketAcceptor acceptor) {
        return Mono.defer(() -> {
                    Mono<Void> direct = NETTY ? NettyUpgrades.upgrade(exchange, acceptor) : null;
                    return direct != null
                            ? direct.doFinally(signal -> acceptor.abandon())
                            : throughSession(exchange, acceptor);
                })
                .doOnError(failure -> acceptor.abandon());
    }

    private Mono<Void> throughSession(ServerWebExchange exchange, SocketAcceptor acceptor) {
        // WebFlux's own choice goes by the class path, and would be Reactor Netty.
        HandshakeWebSocketService handshake = NETTY
                ? new HandshakeWebSocketService(new StandardWebSocketUpgradeStrategy())
                : new HandshakeWebSocketService();
        return handshake.handleRequest(exchange, new WebSocketHandler() {
            @Override
            public List<String> getSubProtocols() {
                return Stream.ofNullable(acceptor.subprotocolFor(exchange)).toList();
            }

            @Override
            public Mono<Void> handle(WebSocketSession session) {
                return SessionSocket.serve(session, loop, acceptor);
            }
        });
    }

    @Override
    public void close() {
        loop.shutdown();
    }
}
