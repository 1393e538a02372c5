package dev.nexus.graphql;

import java.net.InetSocketAddress;
import java.net.URI;
import java.security.Principal;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.server.WebSocketGraphQlRequest;
import org.springframework.graphql.server.WebSocketSessionInfo;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.MultiValueMap;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** A socket as the application's interceptors see it. It has copies, since the server may reuse the upgrade request. */
final class SocketInfo implements WebSocketSessionInfo {

    private static final AtomicLong ids = new AtomicLong();

    private final String id = Long.toHexString(ids.incrementAndGet());
    private final Map<String, Object> attributes = new ConcurrentHashMap<>();
    private final URI uri;
    private final HttpHeaders headers;
    private final MultiValueMap<String, HttpCookie> cookies;
    private final @Nullable InetSocketAddress remoteAddress;
    private final @Nullable Principal principal;

    private SocketInfo(ServerHttpRequest upgrade, @Nullable Principal principal) {
        this.uri = upgrade.getURI();
        this.headers = HttpHeaders.copyOf(upgrade.getHeaders());
        this.cookies = upgrade.getCookies();
        this.remoteAddress = upgrade.getRemoteAddress();
        this.principal = principal;
    }

    static Mono<SocketInfo> of(ServerWebExchange upgrade) {
        return upgrade.<Principal>getPrincipal()
                .singleOptional()
                .map(principal -> new SocketInfo(upgrade.getRequest(), principal.orElse(null)));
    }

    WebSocketGraphQlRequest request(String operationId, Map<String, Object> parameters) {
        return new WebSocketGraphQlRequest(
                RequestParameters.strictlyEncoded(uri),
                headers,
                cookies,
                remoteAddress,
                Map.of(),
                parameters,
                operationId,
                null,
                this);
    }

    @Override
    public String getId() {
        return id;
    }

    @Override
    public Map<String, Object> getAttributes() {
        return attributes;
    }

    @Override
    public URI getUri() {
        return uri;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }

    @Override
    public Mono<Principal> getPrincipal() {
        return Mono.justOrEmpty(principal);
    }

    @Override
    public @Nullable InetSocketAddress getRemoteAddress() {
        return remoteAddress;
    }
}
