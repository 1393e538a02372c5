package dev.nexus.host.servlet.deploy;

import dev.nexus.Transport;
import dev.nexus.core.pipeline.Caller;
import dev.nexus.core.pipeline.ModuleCall;
import dev.nexus.core.pipeline.OnBehalf;
import dev.nexus.core.pipeline.Origin;
import dev.nexus.deploy.internal.calls.RequestCallers;
import dev.nexus.host.servlet.exchange.ServletExchange;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import reactor.core.publisher.Mono;
import reactor.util.context.Context;

/** Puts on the request's thread what {@link RequestCallers} would put in its Reactor context. */
record CallerFilter(RequestCallers callers) implements Filter {

    private static final ContextSnapshotFactory THREAD_LOCALS =
            ContextSnapshotFactory.builder().build();

    @Override
    @SuppressWarnings("try")
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ServletExchange exchange = ServletExchange.of((HttpServletRequest) request);
        // A controller's call may outlive the request, which the container then reuses.
        exchange.getAttributes();
        exchange.arrival();
        Origin origin = new ThreadOrigin(callers.originOf(exchange), THREAD_LOCALS.captureAll());
        try (ContextSnapshot.Scope scope =
                THREAD_LOCALS.setThreadLocalsFrom(new OnBehalf(origin).addTo(Context.empty()))) {
            chain.doFilter(request, response);
        }
    }

    /** Finds the caller with the thread locals that the filters left, on whichever thread it is asked. */
    private record ThreadOrigin(Origin request, ContextSnapshot filtered) implements Origin {

        @Override
        public Transport transport() {
            return request.transport();
        }

        @Override
        public String clientIp() {
            return request.clientIp();
        }

        @Override
        public Mono<Caller> caller() {
            return request.caller().contextWrite(ignored -> filtered.updateContext(Context.empty()));
        }

        @Override
        public HttpHeaders requestHeaders() {
            return request.requestHeaders();
        }

        @Override
        public HttpHeaders responseHeaders() {
            return new HttpHeaders();
        }

        @Override
        public @Nullable Locale locale() {
            return request.locale();
        }

        @Override
        public @Nullable ModuleCall moduleCall() {
            return request.moduleCall();
        }
    }
}
