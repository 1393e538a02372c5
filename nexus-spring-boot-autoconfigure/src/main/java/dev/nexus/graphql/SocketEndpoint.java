package dev.nexus.graphql;

import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Authenticator;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.OwnSocketHandlers;
import dev.nexus.server.internal.socket.ReactiveSocket;
import dev.nexus.server.internal.socket.SocketUpgrader;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.springframework.graphql.server.WebGraphQlHandler;
import org.springframework.http.HttpMethod;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Upgrades requests to graphql-ws. One from another origin is refused unless CORS allows that origin. */
final class SocketEndpoint implements WebHandler, CorsConfigurationSource {

    private static final String SUBPROTOCOL = "graphql-transport-ws";

    private final BiFunction<ServerWebExchange, SocketCaller, Mono<Void>> upgrade;
    private final CorsConfiguration cors;
    private final Endpoints endpoints;

    private SocketEndpoint(BiFunction<ServerWebExchange, SocketCaller, Mono<Void>> upgrade, Endpoints endpoints) {
        CorsConfiguration allowed = endpoints.cors();
        this.upgrade = upgrade;
        this.cors = allowed != null ? new CorsConfiguration(allowed) : new CorsConfiguration();
        this.cors.setAllowedMethods(List.of(HttpMethod.GET.name()));
        this.endpoints = endpoints;
    }

    static SocketEndpoint of(WebGraphQlHandler handler, Endpoints endpoints, ApplicationGraphQl application) {
        SocketUpgrader upgrader = application.bean(SocketUpgrader.class);
        return new SocketEndpoint(
                (exchange, origin) -> SocketInfo.of(exchange)
                        .flatMap(info -> ReactiveSocket.serve(
                                upgrader,
                                exchange,
                                maxMessageSize(endpoints),
                                SUBPROTOCOL,
                                socket -> new GraphQlSocket(socket, info, origin, handler, endpoints).run())),
                endpoints);
    }

    /** Serves with the application's own socket handler, if it has declared one. */
    static SocketEndpoint ofApplication(
            WebGraphQlHandler handler, Endpoints endpoints, ApplicationGraphQl application) {
        // A servlet application without spring-websocket has none.
        OwnSocketHandlers host =
                application.replaces(OwnSocketHandlers.class) ? application.bean(OwnSocketHandlers.class) : null;
        if (host == null || !application.replaces(host.type())) {
            return of(handler, endpoints, application);
        }
        Object own = application.bean(host.type());
        return new SocketEndpoint(
                (exchange, origin) -> host.upgrade(exchange, own, origin, maxMessageSize(endpoints)), endpoints);
    }

    private static int maxMessageSize(Endpoints endpoints) {
        return (int) Math.min(endpoints.server().maxBodySize().toBytes(), Integer.MAX_VALUE);
    }

    @Override
    public CorsConfiguration getCorsConfiguration(ServerWebExchange exchange) {
        return cors;
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        Origin request = endpoints.origins().of(exchange, Transport.GRAPHQL);
        Authenticator authenticator = endpoints.origins().authenticator();
        Credentials credentials = endpoints.origins().credentials(exchange);
        // With no authenticator, a token is meant for the application's own interceptor.
        Function<String, Mono<Caller>> tokens =
                token -> authenticator.acceptsTokens() ? authenticator.ofToken(token, credentials) : Mono.empty();
        return request.caller()
                .flatMap(caller -> upgrade.apply(exchange, new SocketCaller(request, caller, tokens)))
                .onErrorResume(
                        NexusException.class, refusal -> endpoints.problems().write(exchange, refusal));
    }
}
