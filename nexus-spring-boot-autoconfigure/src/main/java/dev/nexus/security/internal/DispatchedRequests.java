package dev.nexus.security.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Predicate;
import org.springframework.web.server.ServerWebExchange;

/** The bean through which the servlet host lets a matcher ask about a request in the terms that routes use. */
@FunctionalInterface
public interface DispatchedRequests {

    /** It is false for a request that another servlet than Spring MVC's would get. */
    boolean test(HttpServletRequest request, Predicate<ServerWebExchange> test);
}
