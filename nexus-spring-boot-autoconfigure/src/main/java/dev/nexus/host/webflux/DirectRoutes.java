package dev.nexus.host.webflux;

import java.util.List;
import java.util.Objects;
import org.springframework.http.HttpStatus;
import org.springframework.util.CollectionUtils;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import org.springframework.web.server.WebHandler;
import org.springframework.web.server.handler.DefaultWebFilterChain;
import reactor.core.publisher.Mono;

/**
 * The last filter. It calls a route's handler itself where the dispatcher would do nothing else, which spares the
 * request the dispatcher's operators. It stands aside if a filter follows it, or another mapping comes before the
 * routes.
 */
final class DirectRoutes implements WebFilter {

    private final RouteMapping routes;

    DirectRoutes(RouteMapping routes) {
        this.routes = routes;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        WebHandler handler = leadsToRoutes(chain, exchange) ? routes.undisputedHandler(exchange) : null;
        // The dispatcher takes this status for a refusal by CORS.
        if (handler == null
                || HttpStatus.FORBIDDEN.equals(exchange.getResponse().getStatusCode())) {
            return chain.filter(exchange);
        }
        // The application's @ControllerAdvice hears of a failure only from the dispatcher.
        return handler.handle(exchange).onErrorResume(failure -> {
            RouteMapping.answerWith(exchange, again -> Mono.error(failure));
            return chain.filter(exchange);
        });
    }

    private boolean leadsToRoutes(WebFilterChain chain, ServerWebExchange exchange) {
        if (!(chain instanceof DefaultWebFilterChain rest)
                || !equals(CollectionUtils.lastElement(rest.getFilters()))
                || rest.getHandler().getClass() != DispatcherHandler.class) {
            return false;
        }
        List<HandlerMapping> mappings = ((DispatcherHandler) rest.getHandler()).getHandlerMappings();
        for (HandlerMapping mapping : Objects.requireNonNullElse(mappings, List.<HandlerMapping>of())) {
            if (routes.equals(mapping)) {
                return true;
            }
            if (!(mapping instanceof ReservedMapping reserved) || reserved.covers(exchange)) {
                return false;
            }
        }
        return false;
    }

    /** Spring asks for this on every request. */
    @Override
    public String toString() {
        return "Nexus routes";
    }
}
