package dev.nexus.auth;

import dev.nexus.core.pipeline.Credentials;
import dev.nexus.server.internal.NexusCorsProperties;
import dev.nexus.server.internal.RequestCredentials;
import dev.nexus.server.internal.SameOrigin;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.cors.CorsConfiguration;

/**
 * Recognises the requests that cookies must not authenticate: those that change state or upgrade, and that another site
 * caused.
 */
final class ForeignRequests {

    private static final Set<HttpMethod> SAFE = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    private final @Nullable CorsConfiguration trusted;

    ForeignRequests(NexusCorsProperties cors) {
        this.trusted = cors.allowCredentials() ? cors.toConfiguration() : null;
    }

    /** A request with neither header is not from a browser, so no other site can have caused it. */
    boolean hasForeignCookies(Credentials credentials) {
        HttpHeaders headers = credentials.headers();
        if (!headers.containsHeader(HttpHeaders.COOKIE)) {
            return false;
        }
        ServerHttpRequest request = RequestCredentials.asExchange(credentials).getRequest();
        if (SAFE.contains(request.getMethod()) && headers.getUpgrade() == null) {
            return false;
        }
        String origin = headers.getOrigin();
        if (origin != null && trusted != null && trusted.checkOrigin(origin) != null) {
            return false;
        }
        String site = headers.getFirst("Sec-Fetch-Site");
        if (site != null) {
            return !site.equals("same-origin") && !site.equals("none");
        }
        return origin != null && !SameOrigin.test(origin, request.getURI());
    }

    static ServerHttpRequest withoutCookies(ServerHttpRequest request) {
        HttpHeaders headers = HttpHeaders.copyOf(request.getHeaders());
        headers.remove(HttpHeaders.COOKIE);
        return new ServerHttpRequestDecorator(request) {
            @Override
            public HttpHeaders getHeaders() {
                return headers;
            }

            @Override
            public MultiValueMap<String, HttpCookie> getCookies() {
                return new LinkedMultiValueMap<>();
            }
        };
    }
}
