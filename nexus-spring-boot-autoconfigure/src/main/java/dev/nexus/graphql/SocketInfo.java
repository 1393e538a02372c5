package dev.nexus.graphql;

import java.net.InetSocketAddress;
import java.net.URI;
import java.security.Principal;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.server.WebSocketGraphQlRequest;
import org.springframework.graphql.server.WebSocketSessionInfo;
import org.springframework.http.HttpHeaders;
import org.springframework.web.reactive.socket.HandshakeInfo;
import org.springframework.web.reactive.socket.WebSocketSession;
import reactor.core.publisher.Mono;

/** A socket as the application's interceptors see it. */
record SocketInfo(WebSocketSession session) implements WebSocketSessionInfo {

    WebSocketGraphQlRequest request(String id, Map<String, Object> parameters) {
        HandshakeInfo handshake = session.getHandshakeInfo();
        return new WebSocketGraphQlRequest(
                RequestParameters.strictlyEncoded(getUri()),
                getHeaders(),
                handshake.getCookies(),
                getRemoteAddress(),
                handshake.getAttributes(),
                parameters,
                id,
                null,
                this);
    }

    @Override
    public String getId() {
        return session.getId();
    }

    @Override
    public Map<String, Object> getAttributes() {
        return session.getAttributes();
    }

    @Override
    public URI getUri() {
        return session.getHandshakeInfo().getUri();
    }

    @Override
    public HttpHeaders getHeaders() {
        return session.getHandshakeInfo().getHeaders();
    }

    @Override
    public Mono<Principal> getPrincipal() {
        return session.getHandshakeInfo().getPrincipal();
    }

    @Override
    public @Nullable InetSocketAddress getRemoteAddress() {
        return session.getHandshakeInfo().getRemoteAddress();
    }
}
