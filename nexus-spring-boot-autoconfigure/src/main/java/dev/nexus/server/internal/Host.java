package dev.nexus.server.internal;

import dev.nexus.core.pipeline.RequestThread;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * The web stack that the application runs on. It hands each request to a route as a {@link ServerWebExchange}, which
 * belongs to no stack, and answers here what that type cannot say.
 */
public interface Host {

    /** For a context that serves no requests. */
    Host NONE = request -> null;

    /** Returns what the server itself saw of a request, or null if no server did. */
    @Nullable
    Arrival arrivalOf(ServerHttpRequest request);

    /** Does what {@link ResponseBodies#send} does, by a shorter way if there is one. */
    default Mono<Void> send(ServerHttpResponse response, byte[] body) {
        return ResponseBodies.send(response, body);
    }

    default @Nullable String rawQuery(ServerHttpRequest request) {
        return request.getURI().getRawQuery();
    }

    /** Returns the thread that the stack has given to this request alone, if it works that way. */
    default @Nullable RequestThread threadOf(ServerWebExchange exchange) {
        return null;
    }

    /** Returns the stack's own types that a parameter may have. */
    default Set<Class<?>> parameterTypes() {
        return Set.of();
    }

    /** Returns the value for a parameter of one of those. For an exchange that is not the host's, it is a stand-in. */
    default @Nullable Object supply(ServerWebExchange exchange, Class<?> type) {
        return null;
    }

    /** Gives the parts of a multipart body if the stack reads those itself, and else returns null. */
    default @Nullable Mono<List<Part>> parts(ServerWebExchange exchange) {
        return null;
    }

    /** Returns an uploaded file as the type that a parameter wants. */
    default Object upload(FilePart file, Class<?> type) {
        return file;
    }
}
