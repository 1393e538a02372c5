package dev.nexus.security;

import dev.nexus.client.internal.ClientPaths;
import dev.nexus.dashboard.internal.ServedPaths;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.springframework.web.server.ServerWebExchange;

/** What the matchers of both hosts ask about a request. */
final class Served {

    private Served() {}

    static Predicate<ServerWebExchange> probes() {
        return by(ServedPaths.class, ServedPaths::isProbe);
    }

    static Predicate<ServerWebExchange> client() {
        return by(
                ClientPaths.class,
                (paths, exchange) -> paths.include(
                        exchange.getRequest().getPath().pathWithinApplication().value()));
    }

    static Predicate<ServerWebExchange> dashboard() {
        return by(ServedPaths.class, ServedPaths::isDashboard);
    }

    private static <T> Predicate<ServerWebExchange> by(Class<T> type, BiPredicate<T, ServerWebExchange> test) {
        LateBean<T> late = new LateBean<>(type);
        return exchange -> {
            T bean = late.in(exchange::getApplicationContext);
            return bean != null && test.test(bean, exchange);
        };
    }
}
