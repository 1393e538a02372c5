package dev.nexus.ws;

import dev.nexus.server.internal.SameOrigin;
import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.cors.CorsConfiguration;

/**
 * Decides which pages may open a socket. Browsers apply no CORS to an upgrade and send cookies with it, so the server
 * has to refuse.
 */
final class AllowedOrigins {

    private final CorsConfiguration listed = new CorsConfiguration();

    AllowedOrigins(List<String> patterns) {
        listed.setAllowedOriginPatterns(patterns);
    }

    /**
     * Returns what to add to the application's CORS settings, so that they do not refuse a page that is allowed here.
     */
    @Nullable
    CorsConfiguration corsFor(ServerHttpRequest request) {
        String origin = request.getHeaders().getOrigin();
        if (origin == null || !isOwnOrListed(origin, request.getURI())) {
            return null;
        }
        CorsConfiguration cors = new CorsConfiguration();
        cors.addAllowedOrigin(origin);
        cors.addAllowedMethod(HttpMethod.GET);
        return cors;
    }

    /** @param granted the origin that the application's CORS settings have let through */
    boolean allow(ServerHttpRequest request, @Nullable String granted) {
        String origin = request.getHeaders().getOrigin();
        if (origin == null || isOwnOrListed(origin, request.getURI())) {
            return true;
        }
        return origin.equals(granted) || CorsConfiguration.ALL.equals(granted);
    }

    private boolean isOwnOrListed(String origin, URI target) {
        return SameOrigin.test(origin, target) || listed.checkOrigin(origin) != null;
    }
}
