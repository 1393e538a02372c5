package dev.nexus.host.servlet.security;

import dev.nexus.core.pipeline.Credentials;
import dev.nexus.host.servlet.exchange.ContainerArrival;
import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.RequestCredentials;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.MappingMatch;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.security.web.csrf.DefaultCsrfToken;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.util.UriUtils;

/**
 * A socket's upgrade, or a call that never reached the container, as a request with a bearer token for its only
 * credential. It has no cookies, body, session or principal, and never touches the container's own request, which may
 * by now be another client's.
 */
final class TokenRequest extends HttpServletRequestWrapper {

    /** Nothing that trusts an address may take an unknown one for the machine itself. */
    private static final String NO_ADDRESS = "0.0.0.0";

    private static final List<String> FRAMEWORKS =
            List.of("jakarta.", "org.springframework.", "org.apache.", "org.eclipse.", "__spring_security");

    private final ServletContext servletContext;
    private final ServerHttpRequest source;
    private final URI uri;
    private final String base;
    private final int localPort;
    private final HttpHeaders headers = new HttpHeaders();
    private final Map<String, String[]> parameters = new LinkedHashMap<>();
    private final Map<String, Object> attributes = new HashMap<>();
    private int tokenReads;

    /** @param basePath the application's, for credentials that did not come through it */
    TokenRequest(String token, Credentials beside, ServletContext servletContext, String basePath) {
        super(Blank.of(HttpServletRequest.class));
        ServerWebExchange exchange = RequestCredentials.asExchange(beside);
        this.servletContext = servletContext;
        this.source = exchange.getRequest();
        this.uri = source.getURI();
        this.base = beside.filtered() ? BasePath.of(source.getPath()) : basePath;
        this.localPort = beside instanceof RequestCredentials request ? request.localPort() : -1;
        headers.addAll(source.getHeaders());
        headers.remove(HttpHeaders.COOKIE);
        headers.setBearerAuth(token);
        source.getQueryParams().forEach((name, values) -> parameters.put(name, values.toArray(String[]::new)));
        parameters.remove("access_token");
        exchange.getAttributes().forEach((name, value) -> {
            if (isWanted(name, value)) {
                attributes.put(name, value);
            }
        });
        attributes.put(ContainerArrival.ATTRIBUTE, new ContainerArrival(null, localPort, headers));
        // A filter that hands the CSRF token to a single-page application expects to find one.
        CsrfToken unused = new DefaultCsrfToken("X-CSRF-TOKEN", "_csrf", "unused");
        attributes.put(CsrfToken.class.getName(), unused);
        attributes.put(unused.getParameterName(), unused);
    }

    /** Earlier filters may have left a tenant, which is wanted, or a principal or the state of that request. */
    private static boolean isWanted(String name, Object value) {
        return !(value instanceof Principal || value instanceof SecurityContext)
                && !name.endsWith(OncePerRequestFilter.ALREADY_FILTERED_SUFFIX)
                && FRAMEWORKS.stream().noneMatch(name::startsWith);
    }

    /** Returns how often the token has been looked at. */
    int tokenReads() {
        return tokenReads;
    }

    private List<String> header(String name) {
        if (name.equalsIgnoreCase(HttpHeaders.AUTHORIZATION)) {
            tokenReads++;
        }
        return headers.getOrEmpty(name);
    }

    private String servletPrefix() {
        return base.substring(getContextPath().length());
    }

    private String path() {
        return source.getPath().pathWithinApplication().value();
    }

    @Override
    public HttpServletMapping getHttpServletMapping() {
        return new Mapping(servletPrefix());
    }

    @Override
    public String getRemoteAddr() {
        InetSocketAddress remote = source.getRemoteAddress();
        return remote == null || remote.getAddress() == null
                ? NO_ADDRESS
                : remote.getAddress().getHostAddress();
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        attributes.compute(name, (key, old) -> value);
    }

    @Override
    public void removeAttribute(String name) {
        attributes.remove(name);
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        return attributes.get(name);
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        return Collections.enumeration(List.copyOf(attributes.keySet()));
    }

    @Override
    public @Nullable String getHeader(String name) {
        return header(name).stream().findFirst().orElse(null);
    }

    @Override
    public Enumeration<String> getHeaders(String name) {
        return Collections.enumeration(header(name));
    }

    @Override
    public Enumeration<String> getHeaderNames() {
        return Collections.enumeration(headers.headerNames());
    }

    @Override
    public @Nullable String getParameter(String name) {
        return parameters.containsKey(name) ? parameters.get(name)[0] : null;
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters.get(name);
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(parameters.keySet());
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return Collections.unmodifiableMap(parameters);
    }

    @Override
    public String getMethod() {
        return source.getMethod().name();
    }

    @Override
    public String getScheme() {
        return uri.getScheme();
    }

    @Override
    public boolean isSecure() {
        return getScheme().equals("https");
    }

    @Override
    public String getServerName() {
        return uri.getHost();
    }

    @Override
    public int getServerPort() {
        return uri.getPort() >= 0 ? uri.getPort() : isSecure() ? 443 : 80;
    }

    @Override
    public int getLocalPort() {
        return localPort;
    }

    @Override
    public String getContextPath() {
        return base.startsWith(servletContext.getContextPath()) ? servletContext.getContextPath() : "";
    }

    @Override
    public String getServletPath() {
        return UriUtils.decode(servletPrefix().isEmpty() ? path() : servletPrefix(), StandardCharsets.UTF_8);
    }

    @Override
    public @Nullable String getPathInfo() {
        return servletPrefix().isEmpty() ? null : UriUtils.decode(path(), StandardCharsets.UTF_8);
    }

    @Override
    public String getRequestURI() {
        return base + path();
    }

    @Override
    public @Nullable String getQueryString() {
        return uri.getRawQuery();
    }

    @Override
    public Locale getLocale() {
        return Locale.getDefault();
    }

    @Override
    public DispatcherType getDispatcherType() {
        return DispatcherType.REQUEST;
    }

    @Override
    public ServletContext getServletContext() {
        return servletContext;
    }

    @Override
    public HttpSession getSession() {
        return Blank.of(HttpSession.class);
    }

    @Override
    public @Nullable HttpSession getSession(boolean create) {
        return create ? getSession() : null;
    }

    @Override
    @SuppressWarnings("JdkObsolete")
    public StringBuffer getRequestURL() {
        return new StringBuffer(getScheme() + "://" + uri.getRawAuthority() + getRequestURI());
    }

    private record Mapping(String prefix) implements HttpServletMapping {

        @Override
        public String getMatchValue() {
            return "";
        }

        @Override
        public String getPattern() {
            return prefix.isEmpty() ? "/" : prefix + "/*";
        }

        @Override
        public String getServletName() {
            return "";
        }

        @Override
        public MappingMatch getMappingMatch() {
            return prefix.isEmpty() ? MappingMatch.DEFAULT : MappingMatch.PATH;
        }
    }
}
