package dev.nexus.dashboard;

import dev.nexus.dashboard.internal.ServedPaths;
import dev.nexus.server.internal.PrefixMapping;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/**
 * Maps {@code /__nexus}, before any route with a wildcard could. A management port inherits it. It takes the prefix
 * only as it is spelled here, so no other spelling gets past an application's filter and still reaches the dashboard.
 */
final class ReservedMapping implements PrefixMapping, Ordered, ServedPaths, SmartInitializingSingleton {

    static final String BASE = "/__nexus";

    private final Probes probes;
    private final UnitRoutes unit;
    private final ObjectProvider<Dashboard> provider;
    private @Nullable Dashboard dashboard;

    ReservedMapping(Probes probes, UnitRoutes unit, ObjectProvider<Dashboard> provider) {
        this.unit = unit;
        this.probes = probes;
        this.provider = provider;
    }

    @Override
    public void afterSingletonsInstantiated() {
        dashboard = provider.getIfAvailable();
    }

    @Override
    public int getOrder() {
        return -300;
    }

    @Override
    public boolean covers(ServerWebExchange exchange) {
        return pathOf(exchange) != null;
    }

    @Override
    public Mono<Object> getHandler(ServerWebExchange exchange) {
        String path = pathOf(exchange);
        if (path == null) {
            return Mono.empty();
        }
        WebHandler probe = probes.at(path);
        WebHandler handler = probe != null || dashboard == null ? probe : dashboard.handlerOf(exchange, path);
        handler = handler != null ? handler : unit.handlerOf(exchange, path);
        if (handler != null) {
            ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                    .ifPresent(context -> context.setPathPattern(BASE + (probe != null ? path : "/**")));
        }
        return Mono.justOrEmpty(handler);
    }

    @Override
    public boolean isProbe(ServerWebExchange exchange) {
        String path = pathOf(exchange);
        return path != null
                && (probes.at(path) != null || (!isDashboard(exchange) && unit.handlerOf(exchange, path) != null));
    }

    @Override
    public boolean isDashboard(ServerWebExchange exchange) {
        String path = pathOf(exchange);
        return path != null && dashboard != null && dashboard.handlerOf(exchange, path) != null;
    }

    /** Returns what follows the prefix, still encoded; null if the path is elsewhere. */
    private static @Nullable String pathOf(ServerWebExchange exchange) {
        String path = exchange.getRequest().getPath().pathWithinApplication().value();
        return path.startsWith(BASE) && (path.length() == BASE.length() || path.charAt(BASE.length()) == '/')
                ? path.substring(BASE.length())
                : null;
    }
}
