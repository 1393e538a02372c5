package dev.nexus.ws;

import dev.nexus.NexusException;
import dev.nexus.Transport;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.server.internal.HttpOrigins;
import dev.nexus.server.internal.ProblemResponses;
import io.netty.channel.Channel;
import java.security.SecureRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/** Turns a request for one path into a {@link Connection}, or refuses it with a problem response. */
final class UpgradeHandler implements WebHandler, CorsConfigurationSource {

    private static final String VERSION_HEADER = "Sec-WebSocket-Version";
    private static final String VERSION = "13";

    private final Endpoint endpoint;
    private final AllowedOrigins allowedOrigins;
    private final HttpOrigins origins;
    private final ProblemResponses problems;
    private final SecureRandom ids = Handshake.idSource();

    UpgradeHandler(Endpoint endpoint, HttpOrigins origins, ProblemResponses problems) {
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
        return Mono.fromRunnable(() -> check(exchange))
                .then(origin.caller())
                .flatMap(caller -> Mono.deferContextual(context -> {
                    HttpServerResponse response = ServerHttpResponseDecorator.getNativeResponse(exchange.getResponse());
                    Handshake handshake = Handshake.of(exchange, origin, caller, context, ids);
                    endpoint.admissions().reserve();
                    return upgrade(exchange, response, handshake);
                }))
                .onErrorResume(NexusException.class, refusal -> problems.write(exchange, refusal));
    }

    private void check(ServerWebExchange exchange) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        if (!exchange.getRequest().getMethod().equals(HttpMethod.GET)
                || !"websocket".equalsIgnoreCase(headers.getUpgrade())
                || headers.getConnection().stream().noneMatch("upgrade"::equalsIgnoreCase)
                || !headers.containsHeader("Sec-WebSocket-Key")) {
            throw NexusException.invalid("This path is a WebSocket: it needs a GET with the headers "
                    + "'Upgrade: websocket', 'Connection: Upgrade' and 'Sec-WebSocket-Key'");
        }
        if (!VERSION.equals(headers.getFirst(VERSION_HEADER))) {
            exchange.getResponse().getHeaders().set(VERSION_HEADER, VERSION);
            throw NexusException.invalid("Only WebSocket version " + VERSION + " is supported");
        }
        if (!allowedOrigins.allow(exchange)) {
            throw NexusException.forbidden("Pages of this origin may not open the socket");
        }
    }

    private Mono<Void> upgrade(ServerWebExchange exchange, HttpServerResponse response, Handshake handshake) {
        // Whichever comes first settles the reserved place: the connection, or the end of a request that made none.
        AtomicBoolean settled = new AtomicBoolean();
        exchange.getResponse().setStatusCode(HttpStatus.SWITCHING_PROTOCOLS);
        return Mono.defer(exchange.getResponse()::setComplete)
                .then(Mono.defer(() -> response.sendWebsocket((in, out) -> {
                    if (!settled.compareAndSet(false, true)) {
                        return Mono.empty();
                    }
                    in.withConnection(upgraded -> open(upgraded.channel(), handshake));
                    return Mono.never();
                })))
                .doFinally(signal -> {
                    if (settled.compareAndSet(false, true)) {
                        endpoint.admissions().release();
                    }
                });
    }

    private void open(Channel channel, Handshake handshake) {
        if (!channel.eventLoop().inEventLoop()) {
            channel.eventLoop().execute(() -> open(channel, handshake));
            return;
        }
        if (!channel.isActive()) {
            endpoint.admissions().release();
            return;
        }
        Connection connection = new Connection(channel, endpoint, handshake);
        endpoint.admissions().opened(connection);
        channel.closeFuture().addListener(closed -> endpoint.admissions().closed(connection));
        connection.open();
    }
}
