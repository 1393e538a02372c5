package dev.nexus.host.servlet;

import dev.nexus.host.servlet.exchange.ExchangeRequest;
import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.RouteTable;
import dev.nexus.server.internal.Routes;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsUtils;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.server.WebHandler;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.AbstractHandlerMapping;

/**
 * Serves the routes behind the application's filters, with its interceptors and CORS rules, and ahead of its other
 * mappings. It stands back for a request that one of those should have.
 */
final class RouteMapping extends AbstractHandlerMapping implements SmartInitializingSingleton {

    private final Routes routes;
    private final IdentityHashMap<WebHandler, Mounted> mounted = new IdentityHashMap<>();
    private OtherMappings others = new OtherMappings(List.of());

    RouteMapping(Routes routes) {
        this.routes = routes;
        setOrder(Routes.ORDER);
    }

    /** The interceptors may depend on beans that depend on the routes, so they are looked for later. */
    @Override
    protected void initApplicationContext() {}

    @Override
    public void afterSingletonsInstantiated() {
        ApplicationContext context = obtainApplicationContext();
        others = new OtherMappings(context.getBeanProvider(HandlerMapping.class)
                .orderedStream()
                .filter(mapping -> !(mapping instanceof RouteMapping))
                .toList());
        routes.mount(others.describe());
        routes.all().forEach(route -> mounted.put(route.handler(), Mounted.of(route.handler(), context)));
        Configurers configurers = new Configurers(context);
        Map<String, CorsConfiguration> rules = routes.corsRules(configurers.corsRules());
        if (!rules.isEmpty()) {
            setCorsConfigurations(rules);
        }
        setInterceptors(configurers.interceptors().toArray());
        super.initApplicationContext();
    }

    @Override
    protected @Nullable Object getHandlerInternal(HttpServletRequest request) throws Exception {
        boolean preflight = CorsUtils.isPreFlightRequest(request);
        HttpMethod method = HttpMethod.valueOf(
                preflight ? request.getHeader(HttpHeaders.ACCESS_CONTROL_REQUEST_METHOD) : request.getMethod());
        PathContainer path = ExchangeRequest.pathOf(request).pathWithinApplication();
        Route.Kind wanted =
                Route.Kind.wantedBy(request.getHeader(HttpHeaders.UPGRADE), request.getHeader(HttpHeaders.ACCEPT));
        // A route with a wildcard must not take the application's error page.
        RouteTable.Match match =
                request.getDispatcherType() == DispatcherType.ERROR ? null : routes.match(path, method, wanted);
        if (match == null) {
            return null;
        }
        RouteTable.Entry entry = match.entry();
        if (entry != null && !entry.isContested(path, wanted)) {
            return choose(request, entry, match);
        }
        Set<HttpMethod> allowed = new LinkedHashSet<>(match.allowed());
        if (others.take(request, allowed, entry == null ? null : entry.route())) {
            return null;
        }
        if (entry != null) {
            return choose(request, entry, match);
        }
        return preflight ? null : Mounted.of(routes.otherMethods(allowed));
    }

    private Mounted choose(HttpServletRequest request, RouteTable.Entry entry, RouteTable.Match match) {
        Mounted handler = Objects.requireNonNull(mounted.get(entry.route().handler()));
        request.setAttribute(URI_TEMPLATE_VARIABLES_ATTRIBUTE, match.variables());
        request.setAttribute(BEST_MATCHING_HANDLER_ATTRIBUTE, handler);
        observeAs(entry.template(), request);
        return handler;
    }

    static void observeAs(String pattern, HttpServletRequest request) {
        request.setAttribute(BEST_MATCHING_PATTERN_ATTRIBUTE, pattern);
        ServerHttpObservationFilter.findObservationContext(request)
                .ifPresent(context -> context.setPathPattern(pattern));
    }
}
