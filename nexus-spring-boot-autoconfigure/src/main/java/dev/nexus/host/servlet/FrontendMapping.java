package dev.nexus.host.servlet;

import dev.nexus.frontend.internal.Frontend;
import dev.nexus.host.servlet.exchange.Serving;
import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.PageMapping;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.web.server.WebHandler;
import org.springframework.web.servlet.HandlerExecutionChain;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;

/**
 * Answers what nothing else does with the front end, behind the same interceptors as static resources. It gives each
 * later mapping the first try.
 */
final class FrontendMapping implements HandlerMapping, PageMapping, Ordered, SmartInitializingSingleton {

    private final Frontend frontend;
    private final ApplicationContext context;
    private List<HandlerMapping> later = List.of();
    private List<Object> interceptors = List.of();

    FrontendMapping(Frontend frontend, ApplicationContext context) {
        this.frontend = frontend;
        this.context = context;
    }

    @Override
    public int getOrder() {
        return Frontend.ORDER;
    }

    @Override
    public boolean usesPathPatterns() {
        return true;
    }

    @Override
    public void afterSingletonsInstantiated() {
        List<HandlerMapping> all =
                context.getBeanProvider(HandlerMapping.class).orderedStream().toList();
        later = all.subList(all.indexOf(this) + 1, all.size());
        interceptors = Stream.concat(
                        context.getBeanProvider(MappedInterceptor.class).stream(),
                        new Configurers(context).interceptors().stream())
                .toList();
    }

    @Override
    public @Nullable HandlerExecutionChain getHandler(HttpServletRequest request) throws Exception {
        DispatcherType dispatch = request.getDispatcherType();
        WebHandler file = dispatch == DispatcherType.ERROR || dispatch == DispatcherType.INCLUDE
                ? null
                : frontend.find(ServletExchange.of(request).getRequest());
        if (file == null) {
            return null;
        }
        for (HandlerMapping mapping : later) {
            HandlerExecutionChain other = mapping.getHandler(request);
            if (other != null) {
                return other.getHandler() instanceof ResourceHttpRequestHandler resources
                        ? new HandlerExecutionChain(new Fallback(resources, file), other.getInterceptorList())
                        : other;
            }
        }
        HandlerExecutionChain own = new HandlerExecutionChain(new Fallback(null, file));
        for (Object interceptor : interceptors) {
            if (!(interceptor instanceof MappedInterceptor mapped) || mapped.matches(request)) {
                own.addInterceptor((HandlerInterceptor) interceptor);
            }
        }
        return own;
    }

    /** It has this superclass because interceptors tell static files by it. */
    private final class Fallback extends ResourceHttpRequestHandler {

        private final @Nullable ResourceHttpRequestHandler resources;
        private final WebHandler file;

        Fallback(@Nullable ResourceHttpRequestHandler resources, WebHandler file) {
            this.resources = resources;
            this.file = file;
        }

        @Override
        public void handleRequest(HttpServletRequest request, HttpServletResponse response)
                throws ServletException, IOException {
            if (isStaticResource(request, response)) {
                return;
            }
            RouteMapping.observeAs(frontend.pattern(), request);
            try {
                Serving.serve(file, Map.of(), request, response);
            } catch (IOException | RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new ServletException(e);
            }
        }

        private boolean isStaticResource(HttpServletRequest request, HttpServletResponse response)
                throws ServletException, IOException {
            try {
                if (resources != null) {
                    resources.handleRequest(request, response);
                }
                return resources != null;
            } catch (NoResourceFoundException absent) {
                return false;
            }
        }
    }
}
