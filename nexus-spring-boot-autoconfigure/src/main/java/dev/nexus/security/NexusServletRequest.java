package dev.nexus.security;

import dev.nexus.security.internal.DispatchedRequests;
import java.util.function.Predicate;
import org.springframework.security.web.util.matcher.RequestMatcher;
import org.springframework.web.context.support.WebApplicationContextUtils;
import org.springframework.web.server.ServerWebExchange;

/**
 * Matchers for the rules of a {@code SecurityFilterChain}, as {@link NexusRequest} has them for WebFlux. Each matches
 * only what Nexus really serves, so permitting it opens nothing else. Nexus adds no filter chain of its own.
 */
public final class NexusServletRequest {

    private NexusServletRequest() {}

    /** Matches {@code /__nexus/health} and {@code /__nexus/ready}. */
    public static RequestMatcher toProbes() {
        return matcher(Served.probes());
    }

    /** Matches the browser client's files, at {@code nexus.client.path}. */
    public static RequestMatcher toClient() {
        return matcher(Served.client());
    }

    /** Matches the dashboard's page, API and socket, and neither the probes nor the client's files. */
    public static RequestMatcher toDashboard() {
        return matcher(Served.dashboard());
    }

    private static RequestMatcher matcher(Predicate<ServerWebExchange> served) {
        LateBean<DispatchedRequests> host = new LateBean<>(DispatchedRequests.class);
        return request -> {
            DispatchedRequests requests =
                    host.in(() -> WebApplicationContextUtils.findWebApplicationContext(request.getServletContext()));
            return requests != null && requests.test(request, served);
        };
    }
}
