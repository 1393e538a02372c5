package dev.nexus.host.webflux;

import dev.nexus.server.internal.Arrival;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.ResponseBodies;
import io.netty.buffer.Unpooled;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerRequest;
import reactor.netty.http.server.HttpServerResponse;

/** WebFlux, with what Reactor Netty has to offer beneath it. */
final class WebFluxHost implements Host {

    /** The class is not public, and loading it needs Reactor Netty. */
    private static final String ON_REACTOR_NETTY = "org.springframework.http.server.reactive.ReactorServerHttpResponse";

    @Override
    public @Nullable Arrival arrivalOf(ServerHttpRequest request) {
        try {
            return ServerHttpRequestDecorator.<Object>getNativeRequest(request) instanceof HttpServerRequest netty
                    ? new NettyArrival(netty)
                    : null;
        } catch (IllegalArgumentException | IllegalStateException mockRequest) {
            return null;
        }
    }

    @Override
    public Mono<Void> send(ServerHttpResponse response, byte[] body) {
        return response.getClass().getName().equals(ON_REACTOR_NETTY) && !response.isCommitted()
                ? ReactorNetty.send(response, body)
                : ResponseBodies.send(response, body);
    }

    /**
     * Spring's way has a dozen operators to release a pooled buffer in every event, and an array needs none of them.
     */
    private static final class ReactorNetty {

        static Mono<Void> send(ServerHttpResponse response, byte[] body) {
            response.getHeaders().setContentLength(body.length);
            HttpServerResponse netty = ServerHttpResponseDecorator.getNativeResponse(response);
            return response.setComplete()
                    .then(Mono.defer(
                            () -> netty.sendObject(Unpooled.wrappedBuffer(body)).then()));
        }
    }

    private record NettyArrival(HttpServerRequest request) implements Arrival {

        @Override
        public @Nullable SocketAddress peer() {
            return request.connectionRemoteAddress();
        }

        @Override
        public int localPort() {
            return request.connectionHostAddress() instanceof InetSocketAddress local ? local.getPort() : -1;
        }

        @Override
        public List<String> header(String name) {
            return request.requestHeaders().getAll(name);
        }

        @Override
        public Collection<String> headerNames() {
            return request.requestHeaders().names();
        }
    }
}
