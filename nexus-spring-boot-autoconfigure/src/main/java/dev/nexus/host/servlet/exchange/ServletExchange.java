package dev.nexus.host.servlet.exchange;

import dev.nexus.core.pipeline.RequestThread;
import dev.nexus.server.internal.Arrival;
import dev.nexus.server.internal.PlainExchanges;
import dev.nexus.server.internal.Route;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.security.Principal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleLocaleContext;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.context.support.WebApplicationContextUtils;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebSession;
import org.springframework.web.server.i18n.AcceptHeaderLocaleContextResolver;
import reactor.core.publisher.Mono;

/** One servlet request as the exchange that routes work with. {@link Serving} gives it a response, and runs a route. */
public final class ServletExchange implements ServerWebExchange {

    private final HttpServletRequest servletRequest;
    private final ExchangeRequest request;
    private final Map<String, String> variables;
    private final @Nullable ExchangeResponse response;
    private final Lifetime lifetime;
    private volatile @Nullable LocaleContext locale;
    private volatile @Nullable Map<String, Object> attributes;
    private volatile @Nullable Arrival arrival;
    private @Nullable ServerWebExchange ordinary;

    ServletExchange(HttpServletRequest request, @Nullable HttpServletResponse response, Map<String, String> variables) {
        this.servletRequest = request;
        this.request = new ExchangeRequest(this, request);
        this.variables = variables;
        this.response = response == null ? null : new ExchangeResponse(this, response);
        this.lifetime = new Lifetime();
        this.locale = LocaleContextHolder.getLocaleContext();
    }

    /** Returns an exchange with no response, for a question about the request. */
    public static ServletExchange of(HttpServletRequest request) {
        return new ServletExchange(request, null, Map.of());
    }

    /** Returns the container's request, which is good only until it has been answered. */
    public HttpServletRequest servletRequest() {
        return servletRequest;
    }

    public RequestThread thread() {
        return lifetime.thread();
    }

    Lifetime lifetime() {
        return lifetime;
    }

    /** Returns the response for a handler's parameter. */
    public HttpServletResponse lendResponse() {
        return getResponse().lend();
    }

    /** Returns null once it is too late to ask, unless it was asked before. */
    public @Nullable Arrival arrival() {
        if (arrival == null && lifetime.isOpen()) {
            arrival = ContainerArrival.of(servletRequest);
        }
        return arrival;
    }

    /** Copies what is otherwise read on demand, before the request's thread leaves and others take over. */
    void settle() {
        locale = new SimpleLocaleContext(getLocaleContext().getLocale());
        getAttributes();
        arrival();
    }

    @Override
    public ExchangeRequest getRequest() {
        return request;
    }

    @Override
    public ExchangeResponse getResponse() {
        return Objects.requireNonNull(response, "This exchange is only for looking at the request");
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <T> @Nullable T getAttribute(String name) {
        Map<String, Object> copied = attributes;
        if (copied != null) {
            return (T) copied.get(name);
        }
        return (T)
                (name.equals(Route.VARIABLES)
                        ? variables
                        : lifetime.isOpen() ? servletRequest.getAttribute(name) : null);
    }

    /** Returns a copy of the request's attributes, which is made when it is first wanted. */
    @Override
    public synchronized Map<String, Object> getAttributes() {
        Map<String, Object> copied = attributes;
        if (copied == null) {
            copied = new ConcurrentHashMap<>();
            for (String name :
                    lifetime.isOpen() ? Collections.list(servletRequest.getAttributeNames()) : List.<String>of()) {
                Object value = servletRequest.getAttribute(name);
                if (value != null) {
                    copied.put(name, value);
                }
            }
            copied.put(Route.VARIABLES, variables);
            attributes = copied;
        }
        return copied;
    }

    @Override
    public LocaleContext getLocaleContext() {
        LocaleContext resolved = locale;
        return resolved instanceof SimpleLocaleContext || (resolved != null && lifetime.isOpen())
                ? Objects.requireNonNull(resolved)
                : new AcceptHeaderLocaleContextResolver().resolveLocaleContext(this);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T extends Principal> Mono<T> getPrincipal() {
        return Mono.fromSupplier(() -> (T) servletRequest.getUserPrincipal());
    }

    @Override
    public Mono<WebSession> getSession() {
        return Mono.error(new IllegalStateException(
                "A servlet application has no WebSession. Take the HttpServletRequest, or its HttpSession."));
    }

    @Override
    public Mono<MultiValueMap<String, String>> getFormData() {
        return lifetime.call(() -> Forms.fields(this));
    }

    @Override
    public Mono<MultiValueMap<String, Part>> getMultipartData() {
        return lifetime.call(() -> {
            MultiValueMap<String, Part> parts = new LinkedMultiValueMap<>();
            Forms.parts(servletRequest).forEach(part -> parts.add(part.name(), part));
            return parts;
        });
    }

    @Override
    public @Nullable ApplicationContext getApplicationContext() {
        return WebApplicationContextUtils.findWebApplicationContext(servletRequest.getServletContext());
    }

    /** Spring's own exchange has the rules for conditional requests. */
    private synchronized ServerWebExchange ordinary() {
        if (ordinary == null) {
            ordinary = PlainExchanges.of(request, getResponse());
        }
        return ordinary;
    }

    @Override
    public boolean isNotModified() {
        return ordinary().isNotModified();
    }

    @Override
    public boolean checkNotModified(Instant lastModified) {
        return ordinary().checkNotModified(lastModified);
    }

    @Override
    public boolean checkNotModified(String etag) {
        return ordinary().checkNotModified(etag);
    }

    @Override
    public boolean checkNotModified(@Nullable String etag, Instant lastModified) {
        return ordinary().checkNotModified(etag, lastModified);
    }

    @Override
    public String transformUrl(String url) {
        return ordinary().transformUrl(url);
    }

    @Override
    public void addUrlTransformer(Function<String, String> transformer) {
        ordinary().addUrlTransformer(transformer);
    }

    @Override
    public String getLogPrefix() {
        return "[" + request.getId() + "] ";
    }
}
