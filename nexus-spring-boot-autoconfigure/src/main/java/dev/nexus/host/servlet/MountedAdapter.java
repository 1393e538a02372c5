package dev.nexus.host.servlet;

import dev.nexus.host.servlet.exchange.Serving;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerAdapter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.ModelAndView;

/** Runs the routes for the dispatcher. It comes before the controllers' adapter, which takes any handler method. */
public final class MountedAdapter implements HandlerAdapter, Ordered {

    @Override
    public boolean supports(Object handler) {
        return handler instanceof Mounted;
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable ModelAndView handle(HttpServletRequest request, HttpServletResponse response, Object handler)
            throws Exception {
        Map<String, String> variables =
                request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> found
                        ? (Map<String, String>) found
                        : Map.of();
        Serving.serve(((Mounted) handler).handler(), variables, request, response);
        return null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
