package dev.nexus.host.servlet;

import dev.nexus.core.catalog.Operation;
import dev.nexus.host.servlet.exchange.ServletExchange;
import dev.nexus.server.internal.OperationHandler;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.CorsConfigurationSource;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.WebHandler;

/** A route's handler as Spring MVC passes it around. {@link MountedAdapter} runs it. */
public interface Mounted {

    WebHandler handler();

    /** Returns a handler that is no operation's. */
    static Mounted of(WebHandler handler) {
        return handler instanceof org.springframework.web.cors.reactive.CorsConfigurationSource cors
                ? new WithCors(handler, cors)
                : new Plain(handler);
    }

    static Mounted of(WebHandler handler, BeanFactory beans) {
        return handler instanceof OperationHandler own ? new OfMethod(own, own.operation(), beans) : of(handler);
    }

    /** A handler with no more to it. */
    record Plain(WebHandler handler) implements Mounted {}

    /** A handler with CORS rules of its own. */
    record WithCors(WebHandler handler, org.springframework.web.cors.reactive.CorsConfigurationSource cors)
            implements Mounted, CorsConfigurationSource {

        @Override
        public @Nullable CorsConfiguration getCorsConfiguration(HttpServletRequest request) {
            return cors.getCorsConfiguration(ServletExchange.of(request));
        }
    }

    /** An interceptor that guards by annotation lets anything pass that is no {@link HandlerMethod}. */
    final class OfMethod extends HandlerMethod implements Mounted {

        private final WebHandler handler;

        private OfMethod(WebHandler handler, Operation operation, BeanFactory beans) {
            super(operation.handler().target().apply(beans), operation.handler().method());
            this.handler = handler;
        }

        @Override
        public WebHandler handler() {
            return handler;
        }
    }
}
