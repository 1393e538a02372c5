package dev.nexus.host.webflux;

import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.RouteTable;
import dev.nexus.server.internal.Routes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.cors.reactive.CorsUtils;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.AbstractHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Serves the route table, behind the application's {@code WebFilter}s and ahead of its other mappings. */
final class RouteMapping extends AbstractHandlerMapping implements SmartInitializingSingleton {

    private static final String HANDLER_ATTRIBUTE = RouteMapping.class.getName() + ".handler";

    private static final String ANSWER_ATTRIBUTE = RouteMapping.class.getName() + ".answer";

    private final Routes routes;
    private final BeanFactory beans;
    private boolean hasCorsRules;
    private OtherMappings others = new OtherMappings(List.of());

    RouteMapping(Routes routes, BeanFactory beans) {
        this.routes = routes;
        this.beans = beans;
        setOrder(Routes.ORDER);
    }

    @Override
    public void afterSingletonsInstantiated() {
        others = new OtherMappings(beans.getBeanProvider(HandlerMapping.class)
                .orderedStream()
                .filter(mapping -> !(mapping instanceof RouteMapping))
                .toList());
        routes.mount(others.describe());
        Map<String, CorsConfiguration> rules = routes.corsRules(new Configurers(beans).corsRules());
        setCorsConfigurations(rules);
        hasCorsRules = !rules.isEmpty();
    }

    /** Returns the handler for a request on which neither another mapping nor CORS has a say, and else null. */
    @Nullable
    WebHandler undisputedHandler(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        if (request.getMethod().equals(HttpMethod.OPTIONS)) {
            return null;
        }
        PathContainer path = request.getPath().pathWithinApplication();
        Route.Kind wanted = wantedKind(request.getHeaders());
        RouteTable.Match match = hasCorsRules ? null : routes.match(path, request.getMethod(), wanted);
        RouteTable.Entry entry = match == null ? null : match.entry();
        if (match == null
                || entry == null
                || entry.isContested(path, wanted)
                || hasOwnCors(entry.route().handler(), exchange)) {
            return null;
        }
        return choose(exchange, entry, match);
    }

    /** Makes this the handler that the dispatcher is given for the request. */
    static void answerWith(ServerWebExchange exchange, WebHandler handler) {
        exchange.getAttributes().put(ANSWER_ATTRIBUTE, handler);
    }

    @Override
    public Mono<Object> getHandler(ServerWebExchange exchange) {
        Object answer = exchange.getAttributes().remove(ANSWER_ATTRIBUTE);
        if (answer != null) {
            return Mono.just(answer);
        }
        ServerHttpRequest request = exchange.getRequest();
        boolean preflight = CorsUtils.isPreFlightRequest(request);
        HttpMethod method = preflight ? request.getHeaders().getAccessControlRequestMethod() : request.getMethod();
        PathContainer path = request.getPath().pathWithinApplication();
        Route.Kind wanted = wantedKind(request.getHeaders());
        RouteTable.Match match = method == null ? null : routes.match(path, method, wanted);
        if (match == null) {
            return Mono.empty();
        }
        RouteTable.Entry entry = match.entry();
        if (entry != null && !entry.isContested(path, wanted)) {
            return serve(exchange, entry, match, preflight);
        }
        Set<HttpMethod> allowed = new LinkedHashSet<>(match.allowed());
        return others.handler(exchange, allowed, entry == null ? null : entry.route())
                .switchIfEmpty(Mono.defer(() -> entry != null
                        ? serve(exchange, entry, match, preflight)
                        : preflight ? Mono.empty() : Mono.just(routes.otherMethods(allowed))));
    }

    private static Route.Kind wantedKind(HttpHeaders headers) {
        return Route.Kind.wantedBy(headers.getUpgrade(), headers.getFirst(HttpHeaders.ACCEPT));
    }

    private Mono<Object> serve(
            ServerWebExchange exchange, RouteTable.Entry entry, RouteTable.Match match, boolean preflight) {
        WebHandler handler = choose(exchange, entry, match);
        if (!preflight && !hasCorsRules && !hasOwnCors(handler, exchange)) {
            return Mono.just(handler);
        }
        exchange.getAttributes().put(HANDLER_ATTRIBUTE, handler);
        return super.getHandler(exchange);
    }

    private static WebHandler choose(ServerWebExchange exchange, RouteTable.Entry entry, RouteTable.Match match) {

        exchange.getAttributes().put(Route.VARIABLES, match.variables());
        observeAs(entry.template(), exchange);
        return entry.route().handler();
    }

    static void observeAs(String pattern, ServerWebExchange exchange) {
        ServerRequestObservationContext.findCurrent(exchange.getAttributes())
                .ifPresent(context -> context.setPathPattern(pattern));
    }

    private static boolean hasOwnCors(WebHandler handler, ServerWebExchange exchange) {
        return handler instanceof CorsConfigurationSource source && source.getCorsConfiguration(exchange) != null;
    }

    @Override
    protected Mono<?> getHandlerInternal(ServerWebExchange exchange) {
        return Mono.justOrEmpty(exchange.<Object>getAttribute(HANDLER_ATTRIBUTE));
    }
}
