package dev.nexus.host.servlet;

import dev.nexus.host.servlet.exchange.Forms;
import dev.nexus.host.servlet.exchange.Serving;
import dev.nexus.server.internal.ProblemResponses;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * The dispatcher reads a multipart body before it looks for a handler. One that was meant for a route gets its error.
 */
record MultipartRefusals(RouteMapping routes, ProblemResponses problems) implements HandlerExceptionResolver, Ordered {

    private static final Log logger = LogFactory.getLog(MultipartRefusals.class);

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        try {
            if (handler == null && failure instanceof MultipartException unread && routes.getHandler(request) != null) {
                Serving.serve(exchange -> problems.write(exchange, Forms.refusal(unread)), Map.of(), request, response);
                return new ModelAndView();
            }
        } catch (Exception e) {
            logger.debug("The refusal of a multipart body is left to the application", e);
        }
        return null;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE + 1;
    }
}
