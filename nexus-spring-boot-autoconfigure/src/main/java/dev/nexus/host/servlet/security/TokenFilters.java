package dev.nexus.host.servlet.security;

import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationServiceException;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.AuthenticationFilter;
import org.springframework.web.filter.CorsFilter;

/**
 * One run of a token through those filters of a chain that can say whose it is: Spring's for tokens, and the
 * application's own, which is where most servlet applications read theirs. It blocks.
 */
final class TokenFilters implements FilterChain {

    private static final String BEARER_FILTER =
            "org.springframework.security.oauth2.server.resource.web.authentication.BearerTokenAuthenticationFilter";

    private final Iterator<Filter> filters;
    private final TokenRequest request;
    private int readsBefore;
    private boolean identified;
    private boolean passed;
    private @Nullable Authentication accepted;

    private TokenFilters(List<Filter> chain, TokenRequest request) {
        this.filters = chain.stream()
                .takeWhile(filter -> !(filter instanceof AuthorizationFilter))
                .filter(TokenFilters::mayIdentify)
                .iterator();
        this.request = request;
    }

    private static boolean mayIdentify(Filter filter) {
        String name = filter.getClass().getName();
        return name.startsWith("org.springframework.security.")
                ? filter instanceof AuthenticationFilter || name.equals(BEARER_FILTER)
                : !(filter instanceof CorsFilter);
    }

    /**
     * Returns null if the token is refused. A filter may refuse it by answering, or by looking at it and identifying
     * nobody, so {@code otherwise} is asked only if none has looked.
     */
    static @Nullable Authentication run(
            List<Filter> chain, TokenRequest request, Supplier<@Nullable Authentication> otherwise)
            throws IOException, ServletException {
        TokenFilters run = new TokenFilters(chain, request);
        TokenResponse response = new TokenResponse();
        int unread = request.tokenReads();
        SecurityContext outer = SecurityContextHolder.getContext();
        SecurityContextHolder.clearContext();
        try {
            run.doFilter(request, response);
        } finally {
            SecurityContextHolder.clearContext();
            if (outer.getAuthentication() != null) {
                SecurityContextHolder.setContext(outer);
            }
        }
        if (response.getStatus() >= HttpServletResponse.SC_INTERNAL_SERVER_ERROR) {
            throw new AuthenticationServiceException("The security filter chain answered with " + response.getStatus());
        }
        return run.passed && request.tokenReads() == unread ? otherwise.get() : run.accepted;
    }

    @Override
    public void doFilter(ServletRequest passedOn, ServletResponse response) throws IOException, ServletException {
        // Whoever a filter has found without looking at the token, by a key in another header say, is not the token's.
        if (!identified && request.tokenReads() == readsBefore) {
            SecurityContextHolder.clearContext();
        }
        Authentication current = SecurityContextHolder.getContext().getAuthentication();
        identified = current != null;
        readsBefore = request.tokenReads();
        if (filters.hasNext()) {
            filters.next().doFilter(passedOn, response, this);
        } else {
            passed = true;
            accepted = current;
        }
    }
}
