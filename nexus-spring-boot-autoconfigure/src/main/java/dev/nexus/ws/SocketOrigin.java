package dev.nexus.ws;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Where one message comes from. Its response headers go nowhere. */
record SocketOrigin(Handshake handshake, Session session, HttpHeaders responseHeaders) implements Origin {

    @Override
    public Transport transport() {
        return Transport.WEBSOCKET;
    }

    @Override
    public String clientIp() {
        return handshake.clientIp();
    }

    @Override
    public Mono<Caller> caller() {
        return Mono.just(session.caller());
    }

    @Override
    public HttpHeaders requestHeaders() {
        return handshake.headers();
    }

    @Override
    public @Nullable Object supply(Class<?> type) {
        return type == WsSession.class ? session : null;
    }
}
