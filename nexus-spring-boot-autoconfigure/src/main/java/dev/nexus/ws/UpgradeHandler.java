package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Credentials;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.ProblemResponses;
import dev.nexus.server.internal.socket.SocketAcceptor;
import dev.nexus.server.internal.socket.SocketUpgrader;
import java.security.SecureRandom;
import org.jspecify.annotations.Nullable;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Turns a request for one path into a {@link Connection}, or refuses it with a problem response. */
final class UpgradeHandler implements WebHandler, CorsConfigurationSource {

    private final SocketUpgrader upgrader;
    private final Endpoint endpoint;
    private final AllowedOrigins allowedOrigins;
    private final HttpOrigins origins;
    private final ProblemResponses problems;
    private final SecureRandom ids = Handshake.idSource();

    UpgradeHandler(SocketUpgrader upgrader, Endpoint endpoint, HttpOrigins origins, ProblemResponses problems) {
        this.upgrader = upgrader;
        this.endpoint = endpoint;
        this.allowedOrigins = new AllowedOrigins(endpoint.properties().allowedOrigins());
        this.origins = origins;
        this.problems = problems;
    }

    @Override
    public @Nullable CorsConfiguration getCorsConfiguration(ServerWebExchange exchange) {
        return allowedOrigins.corsFor(exchange.getRequest());
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange) {
        Origin origin = origins.of(exchange, Transport.WEBSOCKET);
        Credentials credentials = origins.credentials(exchange);
        return Mono.fromRunnable(() -> check(exchange))
                .then(origin.caller())
                .flatMap(caller -> Mono.deferContextual(
                        context -> upgrade(exchange, Handshake.of(credentials, origin, caller, context, ids))))
                .onErrorResume(NexusException.class, refusal -> problems.write(exchange, refusal));
    }

    private void check(ServerWebExchange exchange) {
        SocketUpgrader.check(exchange);
        if (!allowedOrigins.allow(exchange.getRequest(), upgrader.grantedOrigin(exchange))) {
            throw NexusException.forbidden("Pages of this origin may not open the socket");
        }
    }

    private Mono<Void> upgrade(ServerWebExchange exchange, Handshake handshake) {
        endpoint.admissions().reserve();
        return upgrader.upgrade(
                exchange,
                new SocketAcceptor(
                        (int) endpoint.properties().maxMessageSize().toBytes(),
                        endpoint.properties().closeTimeout(),
                        null,
                        socket -> new Connection(socket, endpoint, handshake),
                        endpoint.admissions()::release));
    }
}
