package dev.nexus.dashboard;

import dev.nexus.dashboard.internal.ServedPaths;
import dev.nexus.server.internal.ReservedPaths;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.server.PathContainer;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;

/**
 * Serves {@code /__nexus}. It takes the prefix only as it is spelled here, so no other spelling gets past an
 * application's filter and still reaches the dashboard.
 */
final class ReservedHandlers implements ReservedPaths, ServedPaths, SmartInitializingSingleton {

    static final String BASE = "/__nexus";

    private final Probes probes;
    private final UnitRoutes unit;
    private final ObjectProvider<Dashboard> provider;
    private @Nullable Dashboard dashboard;

    ReservedHandlers(Probes probes, UnitRoutes unit, ObjectProvider<Dashboard> provider) {
        this.unit = unit;
        this.probes = probes;
        this.provider = provider;
    }

    @Override
    public void afterSingletonsInstantiated() {
        dashboard = provider.getIfAvailable();
    }

    @Override
    public boolean covers(PathContainer path) {
        return within(path) != null;
    }

    @Override
    public @Nullable Found find(ServerWebExchange exchange) {
        String path = pathOf(exchange);
        if (path == null) {
            return null;
        }
        WebHandler probe = probes.at(path);
        WebHandler handler = probe != null || dashboard == null ? probe : dashboard.handlerOf(exchange, path);
        handler = handler != null ? handler : unit.handlerOf(exchange, path);
        return handler == null ? null : new Found(handler, BASE + (probe != null ? path : "/**"));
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

    private static @Nullable String pathOf(ServerWebExchange exchange) {
        return within(exchange.getRequest().getPath().pathWithinApplication());
    }

    /** Returns what follows the prefix, still encoded; null if the path is elsewhere. */
    private static @Nullable String within(PathContainer whole) {
        String path = whole.value();
        return path.startsWith(BASE) && (path.length() == BASE.length() || path.charAt(BASE.length()) == '/')
                ? path.substring(BASE.length())
                : null;
    }
}
