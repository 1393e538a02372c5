package dev.nexus.security;

import java.util.function.Predicate;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher;
import org.springframework.security.web.server.util.matcher.ServerWebExchangeMatcher.MatchResult;
import org.springframework.web.server.ServerWebExchange;

/**
 * Matchers for the rules of a {@code SecurityWebFilterChain}. Each matches only what Nexus really serves, so permitting
 * it opens nothing else. Nexus adds no filter chain of its own. Spring MVC applications use
 * {@code NexusServletRequest}.
 */
public final class NexusRequest {

    private NexusRequest() {}

    /** Matches {@code /__nexus/health} and {@code /__nexus/ready}. */
    public static ServerWebExchangeMatcher toProbes() {
        return matcher(Served.probes());
    }

    /** Matches the browser client's files, at {@code nexus.client.path}. */
    public static ServerWebExchangeMatcher toClient() {
        return matcher(Served.client());
    }

    /** Matches the dashboard's page, API and socket, and neither the probes nor the client's files. */
    public static ServerWebExchangeMatcher toDashboard() {
        return matcher(Served.dashboard());
    }

    private static ServerWebExchangeMatcher matcher(Predicate<ServerWebExchange> served) {
        return exchange -> served.test(exchange) ? MatchResult.match() : MatchResult.notMatch();
    }
}
