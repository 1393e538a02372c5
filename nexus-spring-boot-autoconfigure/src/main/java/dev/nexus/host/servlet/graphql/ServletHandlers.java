package dev.nexus.host.servlet.graphql;

import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.DeclaredHandlers;
import dev.nexus.graphql.internal.engine.RequestScope;
import dev.nexus.host.servlet.exchange.ServletExchange;
import io.micrometer.context.ContextRegistry;
import io.micrometer.context.ThreadLocalAccessor;
import jakarta.servlet.http.HttpServletRequest;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.graphql.server.webmvc.GraphQlHttpHandler;
import org.springframework.graphql.server.webmvc.GraphQlSseHandler;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.servlet.function.HandlerFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.function.ServerResponse;
import org.springframework.web.servlet.function.support.HandlerFunctionAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import reactor.core.publisher.Mono;

/**
 * Runs the handler functions that a Spring MVC application has declared. They subscribe by themselves, so the scope of
 * a request reaches its fields as a thread local, which Spring for GraphQL carries along.
 */
final class ServletHandlers implements DeclaredHandlers {

    private static final ThreadLocal<RequestScope> SCOPE = new ThreadLocal<>();

    private final ConfigurableListableBeanFactory beans;
    private final Supplier<RequestMappingHandlerAdapter> controllers;
    private final Supplier<HandlerFunctionAdapter> functions;

    ServletHandlers(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.controllers = SingletonSupplier.of(
                () -> beans.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class));
        this.functions = SingletonSupplier.of(() -> {
            ContextRegistry.getInstance().registerThreadLocalAccessor(new ScopeAccessor());
            return beans.getBean("handlerFunctionAdapter", HandlerFunctionAdapter.class);
        });
    }

    @Override
    public boolean exist() {
        return DeclaredHandlers.declares(beans, GraphQlHttpHandler.class)
                || DeclaredHandlers.declares(beans, GraphQlSseHandler.class);
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, boolean json, Origin origin) {
        HandlerFunction<ServerResponse> function = json
                ? beans.getBean(GraphQlHttpHandler.class)::handleRequest
                : beans.getBean(GraphQlSseHandler.class)::handleRequest;
        Mono<Void> served = Mono.deferContextual(context -> Mono.fromCallable(() -> {
            SCOPE.set(context.get(RequestScope.class));
            try {
                serve((ServletExchange) exchange, function);
                return null;
            } finally {
                SCOPE.remove();
            }
        }));
        return RequestScope.around(served, origin);
    }

    /** On an asynchronous dispatch, the adapter writes the result and leaves the function alone. */
    private void serve(ServletExchange exchange, HandlerFunction<ServerResponse> function) throws Exception {
        HttpServletRequest request = exchange.servletRequest();
        request.setAttribute(
                RouterFunctions.REQUEST_ATTRIBUTE,
                ServerRequest.create(request, controllers.get().getMessageConverters()));
        // Fields may ask who is calling after the route has ended.
        exchange.getAttributes();
        exchange.arrival();
        HandlerFunction<ServerResponse> withHeaders = given -> {
            ServerResponse response = function.handle(given);
            exchange.getResponse().takeOver();
            return response;
        };
        functions.get().handle(request, exchange.getResponse().getNativeResponse(), withHeaders);
    }

    private static final class ScopeAccessor implements ThreadLocalAccessor<RequestScope> {

        @Override
        public Object key() {
            return RequestScope.class;
        }

        @Override
        public @Nullable RequestScope getValue() {
            return SCOPE.get();
        }

        @Override
        public void setValue(RequestScope scope) {
            SCOPE.set(scope);
        }

        @Override
        public void setValue() {
            SCOPE.remove();
        }
    }
}
