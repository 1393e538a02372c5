package dev.nexus.security;

import dev.nexus.client.internal.ClientPaths;
import dev.nexus.dashboard.internal.ServedPaths;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher.MatchResult;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Matchers for the rules of a {@code SecurityWebFilterChain}. Each matches only what Nexus really serves, so permitting
 * it opens nothing else. Nexus adds no filter chain of its own.
 */
public final class NexusRequest {

    private NexusRequest() {}

    /** Matches {@code /__nexus/health} and {@code /__nexus/ready}. */
    public static ServerWebExchangeMatcher toProbes() {
        return matcher(ServedPaths.class, ServedPaths::isProbe);
    }

    /** Matches the browser client's files, at {@code nexus.client.path}. */
    public static ServerWebExchangeMatcher toClient() {
        return matcher(
                ClientPaths.class,
                (paths, exchange) -> paths.include(
                        exchange.getRequest().getPath().pathWithinApplication().value()));
    }

    /** Matches the dashboard's page, API and socket, and neither the probes nor the client's files. */
    public static ServerWebExchangeMatcher toDashboard() {
        return matcher(ServedPaths.class, ServedPaths::isDashboard);
    }

    private static <T> ServerWebExchangeMatcher matcher(Class<T> type, BiPredicate<T, ServerWebExchange> test) {
        return new BeanMatcher<>(type, test);
    }

    /** Looks its bean up once, at the first request. */
    private static final class BeanMatcher<T> implements ServerWebExchangeMatcher {

        private final Class<T> type;
        private final BiPredicate<T, ServerWebExchange> test;
        private volatile @Nullable List<T> beans;

        BeanMatcher(Class<T> type, BiPredicate<T, ServerWebExchange> test) {
            this.type = type;
            this.test = test;
        }

        @Override
        public Mono<MatchResult> matches(ServerWebExchange exchange) {
            List<T> found = beans;
            if (found == null) {
                ApplicationContext context = exchange.getApplicationContext();
                if (context == null) {
                    return MatchResult.notMatch();
                }
                found = context.getBeanProvider(type).stream().toList();
                beans = found;
            }
            return !found.isEmpty() && test.test(found.get(0), exchange) ? MatchResult.match() : MatchResult.notMatch();
        }
    }
}
