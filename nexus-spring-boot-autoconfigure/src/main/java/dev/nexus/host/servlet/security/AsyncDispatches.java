package dev.nexus.host.servlet.security;

import dev.nexus.host.servlet.Mounted;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.context.RequestAttributeSecurityContextRepository;
import org.springframework.security.web.context.SecurityContextRepository;
import org.springframework.web.servlet.AsyncHandlerInterceptor;

/**
 * Keeps a request's security context for the dispatch that finishes it. The chain authorizes that dispatch again, but a
 * filter that runs once per request does not identify it again, so a stream would end in a denial.
 */
final class AsyncDispatches implements AsyncHandlerInterceptor {

    private final SecurityContextRepository inRequest = new RequestAttributeSecurityContextRepository();

    @Override
    public void afterConcurrentHandlingStarted(
            HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof Mounted && !inRequest.containsContext(request)) {
            SecurityContext context = SecurityContextHolder.getContext();
            if (context.getAuthentication() != null) {
                inRequest.saveContext(context, request, response);
            }
        }
    }
}
