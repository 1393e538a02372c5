package dev.nexus.host.webflux;

import dev.nexus.server.internal.Neighbours;
import dev.nexus.server.internal.Route;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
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
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The application's own handler mappings. */
record OtherMappings(List<HandlerMapping> all) {

    Neighbours describe() {
        List<Neighbours.Controller> controllers = new ArrayList<>();
        Set<PathPattern> patterns = new LinkedHashSet<>();
        for (HandlerMapping mapping : all) {
            if (mapping instanceof RequestMappingInfoHandlerMapping annotated) {
                annotated.getHandlerMethods().forEach((info, method) -> controllers.add(describe(info, method)));
            } else if (mapping instanceof AbstractUrlHandlerMapping urls) {
                patterns.addAll(urls.getHandlerMap().keySet());
            } else if (mapping instanceof RouterFunctionMapping functions && functions.getRouterFunction() != null) {
                patterns.addAll(RouterPatterns.of(functions.getRouterFunction()));
            }
        }
        return new Neighbours(controllers, patterns);
    }

    private static Neighbours.Controller describe(RequestMappingInfo info, HandlerMethod method) {
        return new Neighbours.Controller(
                method.toString(),
                info.getPatternsCondition().getPatterns(),
                info.getMethodsCondition().getMethods(),
                !info.getParamsCondition().isEmpty()
                        || !info.getHeadersCondition().isEmpty()
                        || !info.getConsumesCondition().isEmpty()
                        || !info.getProducesCondition().isEmpty()
                        || !info.getVersionCondition().isEmpty());
    }

    /** Asks each mapping for a handler. One that has the path under other methods adds those to {@code allowed}. */
    Mono<Object> handler(ServerWebExchange exchange, Set<HttpMethod> allowed, @Nullable Route fallback) {
        return Flux.fromIterable(all)
                .filter(mapping -> Neighbours.hasASay(mapping, fallback))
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
