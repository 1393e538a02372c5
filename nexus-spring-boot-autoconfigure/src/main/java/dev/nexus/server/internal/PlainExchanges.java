package dev.nexus.server.internal;

import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.adapter.DefaultServerWebExchange;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import org.springframework.web.server.session.InMemoryWebSessionStore;
import reactor.core.publisher.Mono;

/** Makes Spring's own exchange with no codecs, and with a session that is thrown away. */
public final class PlainExchanges {

    private static final ServerCodecConfigurer NO_CODECS = ServerCodecConfigurer.create();

    static {
        NO_CODECS.registerDefaults(false);
    }

    private PlainExchanges() {}

    public static ServerWebExchange of(ServerHttpRequest request, ServerHttpResponse response) {
        return new DefaultServerWebExchange(
                request,
                response,
                exchange -> Mono.defer(() -> new InMemoryWebSessionStore().createWebSession()),
                NO_CODECS,
                new AcceptHeaderLocaleContextResolver());
    }
}
