package dev.nexus.host.servlet;

import dev.nexus.host.servlet.exchange.ExchangeRequest;
import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.ReservedPaths;
import dev.nexus.server.internal.Routes;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Serves the reserved paths. As with Actuator's endpoints, the controllers' interceptors and CORS rules do not apply.
 */
record ReservedMapping(ReservedPaths paths) implements HandlerMapping, Ordered {

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) {
        ReservedPaths.Found found = paths.covers(ExchangeRequest.pathOf(request).pathWithinApplication())
                ? paths.find(ServletExchange.of(request))
                : null;
        if (found == null) {
            return null;
        }
        RouteMapping.observeAs(found.pattern(), request);
        return new HandlerExecutionChain(Mounted.of(found.handler()));
    }

    @Override
    public boolean usesPathPatterns() {
        return true;
    }

    @Override
    public int getOrder() {
        return Routes.RESERVED_ORDER;
    }
}
