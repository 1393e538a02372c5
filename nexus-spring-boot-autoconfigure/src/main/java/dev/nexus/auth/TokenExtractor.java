package dev.nexus.auth;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.server.reactive.ServerHttpRequest;

/**
 * Finds the token in a request. Beans of this type are asked in their {@code @Order}, before those that
 * {@code nexus.auth.extractors} lists, and the first token found is the one that counts.
 */
@FunctionalInterface
public interface TokenExtractor {

    /**
     * Returns the token, or null. A state-changing request or an upgrade that another site caused is shown without its
     * cookies.
     */
    @Nullable
    String extract(ServerHttpRequest request);

    /** Reads {@code Authorization: Bearer <token>}. */
    static TokenExtractor bearer() {
        return request -> TokenPlace.bearer(request.getHeaders());
    }

    /** Reads the first cookie of this name. */
    static TokenExtractor cookie(String name) {
        return request -> {
            HttpCookie cookie = request.getCookies().getFirst(name);
            return cookie == null ? null : cookie.getValue();
        };
    }

    /** Reads the whole value of a header such as {@code X-API-Key}. */
    static TokenExtractor apiKey(String header) {
        return request -> request.getHeaders().getFirst(header);
    }
}
