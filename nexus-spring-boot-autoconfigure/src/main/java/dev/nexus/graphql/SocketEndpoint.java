package dev.nexus.graphql;

import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.engine.RequestScope;
import dev.nexus.server.internal.Authenticator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.graphql.server.webflux.GraphQlWebSocketHandler;
import org.springframework.http.HttpMethod;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.reactive.socket.WebSocketHandler;
import org.springframework.web.reactive.socket.WebSocketSession;
import org.springframework.web.reactive.socket.server.support.HandshakeWebSocketService;
import org.springframework.web.reactive.socket.server.upgrade.ReactorNettyRequestUpgradeStrategy;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.WebsocketServerSpec;

/** Upgrades requests to graphql-ws. One from another origin is refused unless CORS allows that origin. */
final class SocketEndpoint implements WebHandler, CorsConfigurationSource {

    private final BiFunction<WebSocketSession, SocketCaller, Mono<Void>> protocol;
    private final CorsConfiguration cors;
    private final Endpoints endpoints;
    private final HandshakeWebSocketService handshake;

    private SocketEndpoint(BiFunction<WebSocketSession, SocketCaller, Mono<Void>> protocol, Endpoints endpoints) {
        int maxMessageSize = Math.toIntExact(endpoints.server().maxBodySize().toBytes());
        CorsConfiguration allowed = endpoints.cors();
        this.protocol = protocol;
        this.cors = allowed != null ? new CorsConfiguration(allowed) : new CorsConfiguration();
        this.cors.setAllowedMethods(List.of(HttpMethod.GET.name()));
        this.endpoints = endpoints;
        this.handshake = new HandshakeWebSocketService(new ReactorNettyRequestUpgradeStrategy(
                () -> WebsocketServerSpec.builder().maxFramePayloadLength(maxMessageSize)));
    }

    static SocketEndpoint of(WebGraphQlHandler handler, Endpoints endpoints) {
        return new SocketEndpoint(
                (session, origin) -> new GraphQlSocket(session, origin, handler, endpoints).run(), endpoints);
    }

    /** Serves with a handler that the application has declared itself. */
    static SocketEndpoint of(GraphQlWebSocketHandler handler, Endpoints endpoints) {
        return new SocketEndpoint((session, origin) -> RequestScope.around(handler.handle(session), origin), endpoints);
    }

    @Override
    public CorsConfiguration getCorsConfiguration(ServerWebExchange exchange) {
        return cors;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        Origin request = endpoints.origins().of(exchange, Transport.GRAPHQL);
        Authenticator authenticator = endpoints.origins().authenticator();
        // With no authenticator, a token is meant for the application's own interceptor.
        Function<String, Mono<Caller>> tokens =
                token -> authenticator.acceptsTokens() ? authenticator.ofToken(token, exchange) : Mono.empty();
        return request.caller()
                .flatMap(caller -> upgrade(exchange, new SocketCaller(request, caller, tokens)))
                .onErrorResume(
                        NexusException.class, refusal -> endpoints.problems().write(exchange, refusal));
    }

    private Mono<Void> upgrade(ServerWebExchange exchange, SocketCaller origin) {
        return handshake.handleRequest(exchange, new WebSocketHandler() {
            @Override
            public List<String> getSubProtocols() {
                return List.of("graphql-transport-ws");
            }

            @Override
            public Mono<Void> handle(WebSocketSession session) {
                return protocol.apply(session, origin);
            }
        });
    }
}
