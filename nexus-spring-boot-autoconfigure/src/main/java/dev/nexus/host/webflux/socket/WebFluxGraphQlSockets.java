package dev.nexus.host.webflux.socket;

import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.OwnSocketHandlers;
import dev.nexus.graphql.internal.engine.RequestScope;
import java.util.List;
import org.springframework.graphql.server.webflux.GraphQlWebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.reactive.socket.server.upgrade.ReactorNettyRequestUpgradeStrategy;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.WebsocketServerSpec;

/** Serves the application's own handler by WebFlux's own means. */
final class WebFluxGraphQlSockets implements OwnSocketHandlers {

    @Override
    public Class<?> type() {
        return GraphQlWebSocketHandler.class;
    }

    @Override
    public Mono<Void> upgrade(ServerWebExchange exchange, Object handler, Origin origin, int maxMessageSize) {
        GraphQlWebSocketHandler own = (GraphQlWebSocketHandler) handler;
        return new HandshakeWebSocketService(new ReactorNettyRequestUpgradeStrategy(
                        () -> WebsocketServerSpec.builder().maxFramePayloadLength(maxMessageSize)))
                .handleRequest(exchange, new WebSocketHandler() {
                    @Override
                    public List<String> getSubProtocols() {
                        return List.of("graphql-transport-ws");
                    }

                    @Override
                    public Mono<Void> handle(WebSocketSession session) {
                        return RequestScope.around(own.handle(session), origin);
                    }
                });
    }
}
