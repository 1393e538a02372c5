package dev.nexus.host.webflux.views;

import dev.nexus.server.internal.ObservedRequest;
import dev.nexus.server.internal.Route;
import io.micrometer.observation.Observation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;

/** A request as WebFlux observes it. */
record ReactiveObservation(ServerRequestObservationContext context, ServerHttpRequest request)
        implements ObservedRequest {

    static @Nullable ObservedRequest of(Observation.Context context) {
        return context instanceof ServerRequestObservationContext http && http.getCarrier() != null
                ? new ReactiveObservation(http, http.getCarrier())
                : null;
    }

    @Override
    public Map<?, ?> variables() {
        return context.getAttributes().get(Route.VARIABLES) instanceof Map<?, ?> variables ? variables : Map.of();
    }

    @Override
    public int status() {
        ServerHttpResponse response = context.getResponse();
        return response == null || response.getStatusCode() == null
                ? 0
                : response.getStatusCode().value();
    }

    @Override
    public @Nullable String contentType() {
        ServerHttpResponse response = context.getResponse();
        return response == null ? null : response.getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
    }
}
