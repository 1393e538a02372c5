package dev.nexus.server.internal;

import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/** Sends a body that is all in memory. */
public final class ResponseBodies {

    private ResponseBodies() {}

    /**
     * Sets the length and commits the response, perhaps from the moment of this call, so subscribe at once. A filter's
     * decorator and its commit actions see it as they would any.
     */
    public static Mono<Void> send(ServerHttpResponse response, byte[] body) {
        response.getHeaders().setContentLength(body.length);
        return response.writeWith(Mono.just(response.bufferFactory().wrap(body)));
    }
}
