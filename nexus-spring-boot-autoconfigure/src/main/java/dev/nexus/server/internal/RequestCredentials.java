package dev.nexus.server.internal;

import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Credentials;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.web.server.ServerWebExchange;

/**
 * The credentials of a request to the web server.
 *
 * @param localPort the port that it came to, or -1 if nobody has asked
 */
public record RequestCredentials(ServerWebExchange exchange, boolean fromPeer, int localPort) implements Credentials {

    /** Shows any credentials to those parts of the application that know only requests: extractors and filters. */
    public static ServerWebExchange asExchange(Credentials credentials) {
        return credentials instanceof Direct direct
                ? DetachedExchange.of(direct.method(), direct.path(), direct.headers())
                : ((RequestCredentials) credentials).exchange();
    }

    @Override
    public HttpHeaders headers() {
        return exchange.getRequest().getHeaders();
    }

    @Override
    public @Nullable String cookie(String name) {
        HttpCookie cookie = exchange.getRequest().getCookies().getFirst(name);
        return cookie == null ? null : cookie.getValue();
    }

    @Override
    public boolean filtered() {
        return true;
    }

    @Override
    public @Nullable String forwardedToken() {
        return fromPeer ? headers().getFirst(Caller.TOKEN_HEADER) : null;
    }
}
