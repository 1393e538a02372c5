package dev.nexus.host.servlet.socket;

import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.OwnSocketHandlers;
import dev.nexus.graphql.internal.engine.RequestScope;
import org.springframework.graphql.server.WebGraphQlInterceptor;
import org.springframework.graphql.server.WebGraphQlRequest;
import org.springframework.graphql.server.WebGraphQlResponse;
import org.springframework.graphql.server.WebSocketGraphQlRequest;
import org.springframework.graphql.server.webmvc.GraphQlWebSocketHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.socket.server.HandshakeHandler;
import org.springframework.web.socket.server.support.DefaultHandshakeHandler;
import org.springframework.web.socket.server.support.WebSocketHttpRequestHandler;
import reactor.core.publisher.Mono;

/**
 * Serves the application's own handler by spring-websocket's means. That handler takes no Reactor context from its
 * caller, so the origin travels in the session's attributes, and joins each request here.
 */
final class ServletGraphQlSockets implements OwnSocketHandlers, WebGraphQlInterceptor {

    private static final String ORIGIN = ServletGraphQlSockets.class.getName();

    @Override
    public Class<?> type() {
        return GraphQlWebSocketHandler.class;
    }

    @Override
    public Mono<Void> upgrade(ServerWebExchange exchange, Object handler, Origin origin, int maxMessageSize) {
        HandshakeHandler handshake = new DefaultHandshakeHandler();
        WebSocketHttpRequestHandler upgrade = ((GraphQlWebSocketHandler) handler)
                .initWebSocketHttpRequestHandler((request, response, decorated, attributes) -> {
                    attributes.put(ORIGIN, origin);
                    return handshake.doHandshake(request, response, decorated, attributes);
                });
        return RequestUpgrades.run(exchange, upgrade::handleRequest);
    }

    @Override
    public Mono<WebGraphQlResponse> intercept(WebGraphQlRequest request, Chain chain) {
        return request instanceof WebSocketGraphQlRequest onSocket
                        && onSocket.getSessionInfo().getAttributes().get(ORIGIN) instanceof Origin origin
                ? RequestScope.around(chain.next(request), origin)
                : chain.next(request);
    }
}
