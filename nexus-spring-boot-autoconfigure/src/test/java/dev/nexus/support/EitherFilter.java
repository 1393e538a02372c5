package dev.nexus.support;

import dev.nexus.host.servlet.exchange.ServletExchange;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.BiConsumer;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** An application's filter, on whichever host it runs. */
public abstract class EitherFilter implements WebFilter, Filter {

    protected static final int PASS = 0;

    /** Returns the status to refuse with, or {@link #PASS}. */
    protected abstract int check(ServerHttpRequest request, BiConsumer<String, Object> attributes);

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        int status = check(exchange.getRequest(), exchange.getAttributes()::put);
        if (status == PASS) {
            return chain.filter(exchange);
        }
        exchange.getResponse().setRawStatusCode(status);
        return Mono.empty();
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        int status = check(ServletExchange.of((HttpServletRequest) request).getRequest(), request::setAttribute);
        if (status == PASS) {
            chain.doFilter(request, response);
        } else {
            ((HttpServletResponse) response).setStatus(status);
        }
    }
}
