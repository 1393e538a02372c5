package dev.nexus.host.webflux.graphql;

import dev.nexus.core.pipeline.Origin;
import dev.nexus.graphql.internal.DeclaredHandlers;
import dev.nexus.graphql.internal.engine.RequestScope;
import java.util.List;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.graphql.server.webflux.GraphQlHttpHandler;
import org.springframework.graphql.server.webflux.GraphQlSseHandler;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Runs the handler functions that a WebFlux application has declared. */
final class WebFluxHandlers implements DeclaredHandlers, ServerResponse.Context {

    private final ConfigurableListableBeanFactory beans;
    private final SingletonSupplier<ServerCodecConfigurer> codecs;

    WebFluxHandlers(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
        this.codecs = SingletonSupplier.of(() -> beans.getBean(ServerCodecConfigurer.class));
    }

    @Override
    public boolean exist() {
        return DeclaredHandlers.declares(beans, GraphQlHttpHandler.class)
                || DeclaredHandlers.declares(beans, GraphQlSseHandler.class);
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, boolean json, Origin origin) {
        ServerRequest request = ServerRequest.create(exchange, codecs.obtain().getReaders());
        Mono<ServerResponse> response = json
                ? beans.getBean(GraphQlHttpHandler.class).handleRequest(request)
                : beans.getBean(GraphQlSseHandler.class).handleRequest(request);
        return RequestScope.around(response.flatMap(ready -> ready.writeTo(exchange, this)), origin);
    }

    @Override
    public List<HttpMessageWriter<?>> messageWriters() {
        return codecs.obtain().getWriters();
    }

    @Override
    public List<ViewResolver> viewResolvers() {
        return List.of();
    }
}
