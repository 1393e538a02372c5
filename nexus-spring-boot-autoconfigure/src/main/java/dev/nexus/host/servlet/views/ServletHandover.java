package dev.nexus.host.servlet.views;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.Handover;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletConfig;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.web.servlet.AbstractFilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializerBeans;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletPath;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.Assert;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.filter.CompositeFilter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.servlet.DispatcherServlet;
import reactor.core.publisher.Mono;

/**
 * Takes a request from the management server through the application's filters to its dispatcher. No container does
 * that for another's request, so the chain is built from the beans that the application's own was built from.
 */
final class ServletHandover implements Handover {

    /** Those of the containers' own WebSocket support, which guard nothing. */
    private static final Pattern CONTAINERS = Pattern.compile(
            "org\\.apache\\.tomcat\\.websocket\\..*|org\\.eclipse\\.jetty\\..*\\.WebSocketUpgradeFilter");

    private final ApplicationContext context;
    private final Supplier<List<Registered>> filters = SingletonSupplier.of(this::findFilters);
    private final Supplier<DispatcherServlet> dispatcher = SingletonSupplier.of(this::newDispatcher);

    ServletHandover(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public Mono<Void> serve(ServerWebExchange exchange, ServerHttpRequest request) {
        ServletExchange own = (ServletExchange) exchange;
        return Mono.create(sink -> {
            boolean taken = own.thread().execute(() -> {
                try {
                    dispatch(own, request);
                    sink.success();
                } catch (IOException | ServletException | RuntimeException e) {
                    sink.error(e);
                }
            });
            Assert.state(taken, "The request's thread was not held");
        });
    }

    private void dispatch(ServletExchange exchange, ServerHttpRequest changed) throws IOException, ServletException {
        String servletPath = context.getBean(DispatcherServletPath.class).getPrefix();
        HandedOver request = new HandedOver(exchange.servletRequest(), changed, servletContext(), servletPath);
        String path = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        CompositeFilter chain = new CompositeFilter();
        chain.setFilters(filters.get().stream()
                .filter(each -> each.appliesTo(path))
                .map(Registered::filter)
                .toList());
        chain.doFilter(request, new Sandboxed(exchange.getResponse().takeOver()), dispatcher.get()::service);
    }

    /** The container sets up the application's own only at its first request. This one finds the same beans. */
    private DispatcherServlet newDispatcher() {
        DispatcherServlet servlet = new DispatcherServlet((WebApplicationContext) context);
        servlet.setPublishContext(false);
        try {
            servlet.init(new Config("nexusTester", servletContext()));
        } catch (ServletException e) {
            throw new IllegalStateException(e);
        }
        return servlet;
    }

    private ServletContext servletContext() {
        return Objects.requireNonNull(((WebApplicationContext) context).getServletContext());
    }

    /** A filter that no bean stands for may be a guard, so nothing is handed over past it. */
    private List<Registered> findFilters() {
        Map<String, FilterRegistration> unclaimed =
                new HashMap<>(servletContext().getFilterRegistrations());
        List<Registered> found = new ArrayList<>();
        for (Object bean : new ServletContextInitializerBeans(context)) {
            if (bean instanceof AbstractFilterRegistrationBean<?> each && each.isEnabled()) {
                FilterRegistration mapped = unclaimed.remove(each.getFilterName());
                if (mapped != null && each.determineDispatcherTypes().contains(DispatcherType.REQUEST)) {
                    found.add(new Registered(Objects.requireNonNull(each.getFilter()), mapped));
                }
            }
        }
        unclaimed
                .values()
                .removeIf(left ->
                        CONTAINERS.matcher(String.valueOf(left.getClassName())).matches());
        if (!unclaimed.isEmpty()) {
            throw new NexusException(
                    ErrorCode.UNAVAILABLE,
                    "From the management port, the tester cannot pass through the filters %s, which are not beans. "
                                    .formatted(unclaimed.keySet())
                            + "Declare them as beans, or serve the dashboard on a listener with the scope admin.");
        }
        return found;
    }

    /** The application may add a policy to the page's, which only restricts it further, but not replace it. */
    private static final class Sandboxed extends HttpServletResponseWrapper {

        Sandboxed(HttpServletResponse response) {
            super(response);
        }

        @Override
        public void setHeader(String name, String value) {
            if (name.equalsIgnoreCase("Content-Security-Policy")) {
                addHeader(name, value);
            } else {
                super.setHeader(name, value);
            }
        }
    }

    private record Config(String getServletName, ServletContext getServletContext) implements ServletConfig {

        @Override
        public @Nullable String getInitParameter(String name) {
            return null;
        }

        @Override
        public Enumeration<String> getInitParameterNames() {
            return Collections.emptyEnumeration();
        }
    }

    private record Registered(Filter filter, FilterRegistration mapped) {

        boolean appliesTo(String path) {
            Collection<String> servlets = Objects.requireNonNullElse(mapped.getServletNameMappings(), List.of());
            Collection<String> patterns = Objects.requireNonNullElse(mapped.getUrlPatternMappings(), List.of());
            return servlets.contains("*")
                    || servlets.contains("dispatcherServlet")
                    || patterns.stream().anyMatch(pattern -> matches(pattern, path));
        }

        private static boolean matches(String pattern, String path) {
            if (pattern.endsWith("/*")) {
                return (path + "/").startsWith(pattern.substring(0, pattern.length() - 1));
            }
            return pattern.startsWith("*") ? path.endsWith(pattern.substring(1)) : pattern.equals(path);
        }
    }
}
