package dev.nexus.host.servlet.views;

import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.ObservedRequest;
import io.micrometer.observation.Observation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.servlet.HandlerMapping;

/**
 * A request as the servlet filter observes it. Work that it began may end long after it, and must still know its
 * credentials to strike them out, so they are copied.
 */
final class ServletObservation implements ObservedRequest {

    private final ServerRequestObservationContext context;
    private final ServletExchange exchange;
    private @Nullable Map<?, ?> lastVariables;

    private ServletObservation(ServerRequestObservationContext context, HttpServletRequest request) {
        this.context = context;
        this.exchange = ServletExchange.of(request);
    }

    static @Nullable ObservedRequest of(Observation.Context context) {
        return context instanceof ServerRequestObservationContext http && http.getCarrier() != null
                ? new ServletObservation(http, http.getCarrier())
                : null;
    }

    @Override
    public ServerHttpRequest request() {
        return exchange.getRequest();
    }

    @Override
    public synchronized Map<?, ?> variables() {
        if (lastVariables != null) {
            return lastVariables;
        }
        Object found = exchange.servletRequest().getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return found instanceof Map<?, ?> variables ? variables : Map.of();
    }

    @Override
    public synchronized void stop() {
        lastVariables = variables();
    }

    @Override
    public int status() {
        HttpServletResponse response = context.getResponse();
        return response == null ? 0 : response.getStatus();
    }

    @Override
    public @Nullable String contentType() {
        HttpServletResponse response = context.getResponse();
        return response == null ? null : response.getContentType();
    }
}
