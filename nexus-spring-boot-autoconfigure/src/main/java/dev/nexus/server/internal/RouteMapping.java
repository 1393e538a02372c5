package dev.nexus.server.internal;

import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.server.PathContainer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.reactive.CorsConfigurationSource;
import org.springframework.web.cors.reactive.CorsUtils;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.handler.AbstractHandlerMapping;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;
import org.springframework.web.util.pattern.PathPattern;
import reactor.core.publisher.Mono;

/** Serves the route table, behind the application's {@code WebFilter}s and ahead of its other mappings. */
final class RouteMapping extends AbstractHandlerMapping implements SmartInitializingSingleton {

    /** Before Actuator's mappings at -100, so that a request for a route does no other lookup. */
    private static final int ORDER = -200;

    private static final String HANDLER_ATTRIBUTE = RouteMapping.class.getName() + ".handler";

    private static final String ANSWER_ATTRIBUTE = RouteMapping.class.getName() + ".answer";

    private final ListableBeanFactory beans;
    private final String prefix;
    private final NexusCorsProperties cors;
    private final ProblemResponses problems;

    private boolean hasCorsRules;
    private Neighbours neighbours = new Neighbours(List.of());
    private RouteTable table = new RouteTable(List.of(), neighbours, new WiringProblems());

    RouteMapping(
            ListableBeanFactory beans,
            NexusServerProperties properties,
            NexusCorsProperties cors,
            ProblemResponses problems) {
        this.cors = cors;
        this.beans = beans;
        this.prefix = properties.routePrefix();
        this.problems = problems;
        setOrder(ORDER);
    }

    @Override
    public void afterSingletonsInstantiated() {
        neighbours = new Neighbours(beans.getBeanProvider(HandlerMapping.class)
                .orderedStream()
                .filter(mapping -> !(mapping instanceof RouteMapping))
                .toList());
        List<Route> routes = beans.getBeanProvider(RouteSource.class)
                .orderedStream()
                .flatMap(source -> source.routes().stream())
                .map(route -> route.under(prefix))
                .toList();
        WiringProblems wiring = new WiringProblems();
        table = new RouteTable(routes, neighbours, wiring);
        wiring.throwIfAny();
        configureCors(ApplicationCors.of(beans), cors.toConfiguration());
    }

    /** The application's own rule for a path comes before {@code nexus.cors}. */
    private void configureCors(Map<String, CorsConfiguration> application, @Nullable CorsConfiguration general) {
        Map<String, CorsConfiguration> rules = new LinkedHashMap<>(application);
        if (general != null) {
            rules.putIfAbsent("/**", general);
        }
        setCorsConfigurations(rules);
        hasCorsRules = !rules.isEmpty();
    }

    List<Route> routes() {
        return table.routes();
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
        RouteTable.Match match = hasCorsRules ? null : table.match(path, request.getMethod(), wanted);
        RouteTable.Entry entry = match == null ? null : match.entry();
        if (match == null
                || entry == null
                || isContested(entry, path, wanted)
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
        RouteTable.Match match = method == null ? null : table.match(path, method, wanted);
        if (match == null) {
            return Mono.empty();
        }
        RouteTable.Entry entry = match.entry();
        if (entry != null && !isContested(entry, path, wanted)) {
            return serve(exchange, entry, match, preflight);
        }
        Set<HttpMethod> allowed = new LinkedHashSet<>(match.allowed());
        return neighbours
                .handler(exchange, allowed, entry == null ? null : entry.route())
                .switchIfEmpty(Mono.defer(() -> entry != null
                        ? serve(exchange, entry, match, preflight)
                        : preflight ? Mono.empty() : Mono.just(otherMethods(allowed))));
    }

    private static Route.Kind wantedKind(HttpHeaders headers) {
        if ("websocket".equalsIgnoreCase(headers.getUpgrade())) {
            return Route.Kind.UPGRADE;
        }
        String accept = headers.getFirst(HttpHeaders.ACCEPT);
        return accept != null && accept.contains(MediaType.TEXT_EVENT_STREAM_VALUE)
                ? Route.Kind.EVENT_STREAM
                : Route.Kind.PLAIN;
    }

    /** A page may share its path with a socket or a stream, which then only takes the requests that ask for it. */
    private static boolean isContested(RouteTable.Entry entry, PathContainer path, Route.Kind wanted) {
        if (entry.route().kind() != Route.Kind.PLAIN && entry.route().kind() != wanted) {
            return true;
        }
        for (PathPattern rival : entry.rivals()) {
            if (rival.matches(path)) {
                return true;
            }
        }
        return false;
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
        Map<String, Object> attributes = exchange.getAttributes();
        attributes.put(URI_TEMPLATE_VARIABLES_ATTRIBUTE, match.variables());
        ServerRequestObservationContext.findCurrent(attributes)
                .ifPresent(context -> context.setPathPattern(entry.template()));
        return entry.route().handler();
    }

    private static boolean hasOwnCors(WebHandler handler, ServerWebExchange exchange) {
        return handler instanceof CorsConfigurationSource source && source.getCorsConfiguration(exchange) != null;
    }

    @Override
    protected Mono<?> getHandlerInternal(ServerWebExchange exchange) {
        return Mono.justOrEmpty(exchange.<Object>getAttribute(HANDLER_ATTRIBUTE));
    }

    private WebHandler otherMethods(Set<HttpMethod> allowed) {
        return exchange -> {
            HttpMethod method = exchange.getRequest().getMethod();
            if (!method.equals(HttpMethod.OPTIONS)) {
                return problems.write(exchange, new MethodNotAllowedException(method, allowed));
            }
            allowed.add(HttpMethod.OPTIONS);
            exchange.getResponse().getHeaders().setAllow(allowed);
            return Mono.empty();
        };
    }
}
