package dev.nexus.server.internal;

import io.netty.buffer.Unpooled;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import reactor.core.publisher.Mono;
import reactor.netty.http.server.HttpServerResponse;

/** Sends a body that is all in memory. */
public final class ResponseBodies {

    /** The class is not public, and loading it needs Reactor Netty. */
    private static final String ON_REACTOR_NETTY = "org.springframework.http.server.reactive.ReactorServerHttpResponse";

    private ResponseBodies() {}

    /**
     * Sets the length and commits the response, from the moment of this call, so subscribe at once. A filter's
     * decorator and its commit actions see it as they would any.
     */
    public static Mono<Void> send(ServerHttpResponse response, byte[] body) {
        response.getHeaders().setContentLength(body.length);
        return response.getClass().getName().equals(ON_REACTOR_NETTY) && !response.isCommitted()
                ? ReactorNetty.send(response, body)
                : response.writeWith(Mono.just(response.bufferFactory().wrap(body)));
    }

    /**
     * Spring's way has a dozen operators to release a pooled buffer in every event, and an array needs none of them.
     */
    private static final class ReactorNetty {

        static Mono<Void> send(ServerHttpResponse response, byte[] body) {
            HttpServerResponse netty = ServerHttpResponseDecorator.getNativeResponse(response);
            return response.setComplete()
                    .then(Mono.defer(
                            () -> netty.sendObject(Unpooled.wrappedBuffer(body)).then()));
        }
    }
}
