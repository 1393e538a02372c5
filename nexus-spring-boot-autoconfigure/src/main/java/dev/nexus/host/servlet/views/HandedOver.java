package dev.nexus.host.servlet.views;

import dev.nexus.NexusException;
import dev.nexus.host.servlet.exchange.ContainerArrival;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.MappingMatch;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.util.StringUtils;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.util.UriUtils;

/**
 * A request to the management server as the application's would have received it. It has none of the attributes, nor
 * the user, that the management server gave it.
 */
final class HandedOver extends HttpServletRequestWrapper {

    private static final String SESSION = HttpSession.class.getName();

    private final ServerHttpRequest changed;
    private final ServletContext application;
    private final String servletPath;
    private final String path;
    private final Map<String, Object> attributes = new ConcurrentHashMap<>();

    HandedOver(HttpServletRequest request, ServerHttpRequest changed, ServletContext application, String servletPath) {
        super(request);
        this.changed = changed;
        this.application = application;
        this.servletPath = servletPath;
        // As a container does, so that a filter's pattern and the dispatcher mean the same path.
        String decoded =
                UriUtils.decode(changed.getURI().getRawPath().replaceAll(";[^/]*", ""), StandardCharsets.UTF_8);
        if (!decoded.equals(StringUtils.cleanPath(decoded)) || decoded.contains("//")) {
            throw NexusException.invalid("The path has an empty segment, or one of dots");
        }
        this.path = decoded.substring(application.getContextPath().length());
        // Both dispatchers must know when the request goes asynchronous.
        attributes.put(WebAsyncUtils.WEB_ASYNC_MANAGER_ATTRIBUTE, WebAsyncUtils.getAsyncManager(request));
        attributes.put(ContainerArrival.ATTRIBUTE, ContainerArrival.of(request));
    }

    @Override
    public ServletContext getServletContext() {
        return application;
    }

    @Override
    public String getRequestURI() {
        return changed.getURI().getRawPath();
    }

    @Override
    public StringBuffer getRequestURL() {
        return new StringBuffer(changed.getURI().resolve(getRequestURI()).toString());
    }

    @Override
    public @Nullable String getQueryString() {
        return changed.getURI().getRawQuery();
    }

    @Override
    public String getContextPath() {
        return application.getContextPath();
    }

    @Override
    public String getServletPath() {
        return servletPath.isEmpty() ? path : servletPath;
    }

    @Override
    public @Nullable String getPathInfo() {
        return servletPath.isEmpty() ? null : path.substring(servletPath.length());
    }

    @Override
    public HttpServletMapping getHttpServletMapping() {
        return servletPath.isEmpty()
                ? new Mapping("", "/", "dispatcherServlet", MappingMatch.DEFAULT)
                : new Mapping(
                        path.substring(servletPath.length() + 1),
                        servletPath + "/*",
                        "dispatcherServlet",
                        MappingMatch.PATH);
    }

    @Override
    public @Nullable String getHeader(String name) {
        return changed.getHeaders().getFirst(name);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return Collections.enumeration(changed.getHeaders().getOrEmpty(name));
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        return Collections.enumeration(changed.getHeaders().headerNames());
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return Collections.enumeration(attributes.keySet());
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        attributes.compute(name, (key, old) -> value);
    }

    @Override
    public void removeAttribute(String name) {
        attributes.remove(name);
    }

    /** A login to the management server is none to the application. */
    @Override
    public @Nullable HttpSession getSession(boolean create) {
        return create ? getSession() : (HttpSession) attributes.get(SESSION);
    }

    @Override
    public HttpSession getSession() {
        return (HttpSession) attributes.computeIfAbsent(SESSION, key -> new PassingSession(application));
    }

    @Override
    public String changeSessionId() {
        return getSession().getId();
    }

    @Override
    public @Nullable String getRequestedSessionId() {
        return null;
    }

    @Override
    public @Nullable Principal getUserPrincipal() {
        return null;
    }

    @Override
    public @Nullable String getRemoteUser() {
        return null;
    }

    @Override
    public boolean isUserInRole(String role) {
        return false;
    }

    /** The dispatch that ends the request must find its way back to the management server's path. */
    @Override
    public AsyncContext startAsync(ServletRequest request, ServletResponse response) {
        return super.startAsync(getRequest(), response);
    }

    private record Mapping(String getMatchValue, String getPattern, String getServletName, MappingMatch getMappingMatch)
            implements HttpServletMapping {}
}
