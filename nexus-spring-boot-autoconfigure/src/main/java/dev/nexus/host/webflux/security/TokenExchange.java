package dev.nexus.host.webflux.security;

import dev.nexus.server.internal.DetachedExchange;
import java.security.Principal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.SslInfo;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import org.springframework.web.server.WebSession;
import org.springframework.web.server.session.InMemoryWebSessionStore;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A socket's upgrade request as it would have been with a bearer token for its only credential. Its response and its
 * session are thrown away.
 */
final class TokenExchange extends ServerWebExchangeDecorator {

    private final ServerHttpRequest request;
    private final ServerHttpResponse response = DetachedExchange.discardedResponse();
    private final Map<String, Object> attributes = new ConcurrentHashMap<>();
    private final Mono<WebSession> session =
            Mono.defer(() -> new InMemoryWebSessionStore().createWebSession()).cache();

    TokenExchange(ServerWebExchange upgrade, String token) {
        super(upgrade);
        this.request = new TokenRequest(upgrade.getRequest(), token);
        // Earlier filters may have left a tenant here, which is wanted, or the upgrade's principal, which is not.
        upgrade.getAttributes().forEach((name, value) -> {
            if (!(value instanceof Principal || value instanceof SecurityContext || value instanceof Publisher)) {
                attributes.put(name, value);
            }
        });
    }

    @Override
    public ServerHttpRequest getRequest() {
        return request;
    }

    @Override
    public ServerHttpResponse getResponse() {
        return response;
    }

    @Override
    public Map<String, Object> getAttributes() {
        return attributes;
    }

    @Override
    public Mono<WebSession> getSession() {
        return session;
    }

    @Override
    public <T extends Principal> Mono<T> getPrincipal() {
        return Mono.empty();
    }

    private static final class TokenRequest extends ServerHttpRequestDecorator {

        private final HttpHeaders headers = new HttpHeaders();
        private final MultiValueMap<String, String> query;

        TokenRequest(ServerHttpRequest upgrade, String token) {
            super(upgrade);
            headers.addAll(upgrade.getHeaders());
            headers.remove(HttpHeaders.COOKIE);
            headers.setBearerAuth(token);
            query = new LinkedMultiValueMap<>(upgrade.getQueryParams());
            query.remove("access_token");
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public MultiValueMap<String, String> getQueryParams() {
            return query;
        }

        @Override
        public MultiValueMap<String, HttpCookie> getCookies() {
            return new LinkedMultiValueMap<>();
        }

        @Override
        public @Nullable SslInfo getSslInfo() {
            return null;
        }

        @Override
        public Flux<DataBuffer> getBody() {
            return Flux.empty();
        }
    }
}
