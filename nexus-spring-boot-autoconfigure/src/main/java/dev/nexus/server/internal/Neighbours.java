package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.wiring.WiringProblems;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.support.RouterFunctionMapping;
import org.springframework.web.reactive.handler.AbstractUrlHandlerMapping;
import org.springframework.web.reactive.result.method.RequestMappingInfo;
import org.springframework.web.reactive.result.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.server.MethodNotAllowedException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * The application's own handler mappings. The route table is asked before them, and must not take requests that were
 * theirs.
 */
final class Neighbours {

    private final List<HandlerMapping> mappings;
    private final Map<RequestMappingInfo, HandlerMethod> controllers = new LinkedHashMap<>();
    private final Set<PathPattern> patterns = new LinkedHashSet<>();

    Neighbours(List<HandlerMapping> all) {
        // The last mapping serves static resources, for any path.
        this.mappings = all.stream()
                .filter(mapping ->
                        !(mapping instanceof Ordered ordered) || ordered.getOrder() != Ordered.LOWEST_PRECEDENCE - 1)
                .toList();
        for (HandlerMapping mapping : all) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                controllers.putAll(annotated.getHandlerMethods());
            } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
                patterns.addAll(urls.getHandlerMap().keySet());
            } else if (mapping instanceof RouterFunctionMapping functions && functions.getRouterFunction() != null) {
                patterns.addAll(RouterPatterns.of(functions.getRouterFunction()));
            }
        }
        controllers
                .keySet()
                .forEach(info -> patterns.addAll(info.getPatternsCondition().getPatterns()));
    }

    /**
     * Notes a controller method that the route would hide. One with further conditions is given its requests instead.
     */
    void checkNoClash(Route route, WiringProblems problems) {
        controllers.forEach((info, handler) -> {
            boolean conditional = !info.getParamsCondition().isEmpty()
                    || !info.getHeadersCondition().isEmpty()
                    || !info.getConsumesCondition().isEmpty()
                    || !info.getProducesCondition().isEmpty()
                    || !info.getVersionCondition().isEmpty();
            if (route.kind() == Route.Kind.PLAIN
                    && !conditional
                    && info.getMethodsCondition().getMethods().stream()
                            .anyMatch(method -> method.asHttpMethod().equals(route.method()))
                    && info.getPatternsCondition().getPatterns().stream()
                            .anyMatch(pattern ->
                                    shape(pattern).equals(route.path().shape()))) {
                problems.add(
                        route.where(),
                        "It has the route %s %s, and so has %s.".formatted(route.method(), route.path(), handler),
                        "Remove one of them, or give it another path.");
            }
        });
    }

    private static String shape(PathPattern pattern) {
        return pattern.getPatternString().replaceAll("\\{(\\*?)[^}:]*}", "{$1}");
    }

    /** Returns the patterns that may match the route's requests, and are at least as specific. */
    List<PathPattern> moreSpecificThan(Route route) {
        PathPattern own = PathPatternParser.defaultInstance.parse(route.path().toString());
        return patterns.stream()
                .filter(pattern -> overlaps(
                        route.path().segments(), StringUtils.tokenizeToStringArray(pattern.getPatternString(), "/")))
                .filter(pattern -> shape(pattern).equals(route.path().shape())
                        ? hasController(pattern, route)
                        : PathPattern.SPECIFICITY_COMPARATOR.compare(pattern, own) <= 0)
                .toList();
    }

    private boolean hasController(PathPattern pattern, Route route) {
        return route.kind() == Route.Kind.PLAIN
                && controllers.keySet().stream()
                        .anyMatch(info ->
                                info.getPatternsCondition().getPatterns().contains(pattern)
                                        && info.getMethodsCondition().getMethods().stream()
                                                .anyMatch(method ->
                                                        method.asHttpMethod().equals(route.method())));
    }

    private static boolean overlaps(List<String> own, String[] other) {
        for (int i = 0; i < Math.min(own.size(), other.length); i++) {
            if (PathTemplate.isRemainder(own.get(i)) || other[i].equals("**") || PathTemplate.isRemainder(other[i])) {
                return true;
            }
            if (!PathTemplate.isVariable(own.get(i))
                    && !other[i].matches(".*[{*?].*")
                    && !own.get(i).equals(other[i])) {
                return false;
            }
        }
        return own.size() == other.length || (other.length == own.size() + 1 && other[own.size()].contains("*"));
    }

    /** Asks each mapping for a handler. One that has the path under other methods adds those to {@code allowed}. */
    Mono<Object> handler(ServerWebExchange exchange, Set<HttpMethod> allowed, @Nullable Route fallback) {
        boolean taken = fallback != null && fallback.kind() != Route.Kind.UPGRADE;
        return Flux.fromIterable(mappings)
                .filter(mapping -> !(taken && mapping instanceof PageMapping))
                .concatMap(mapping -> mapping.getHandler(exchange)
                        .onErrorResume(ResponseStatusException.class, mismatch -> {
                            if (mismatch instanceof MethodNotAllowedException others) {
                                allowed.addAll(others.getSupportedMethods());
                                return Mono.empty();
                            }
                            return fallback != null ? Mono.empty() : Mono.error(mismatch);
                        }))
                .next();
    }
}
