package dev.nexus.ws;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.Origin;
import io.micrometer.observation.Observation;
import io.micrometer.observation.transport.Kind;
import io.micrometer.observation.transport.ReceiverContext;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;

/** Where one message comes from. Its response headers go nowhere. */
record SocketOrigin(
        Handshake handshake,
        Session session,
        HttpHeaders responseHeaders,
        @Nullable String traceparent) implements Origin {

    @Override
    public Observation.Context newObservationContext() {
        if (traceparent == null) {
            return new Observation.Context();
        }
        ReceiverContext<String> context =
                new ReceiverContext<>((value, name) -> name.equals(Message.TRACEPARENT) ? value : null, Kind.SERVER);
        context.setCarrier(traceparent);
        return context;
    }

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
    public @Nullable Locale locale() {
        return handshake.locale();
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
