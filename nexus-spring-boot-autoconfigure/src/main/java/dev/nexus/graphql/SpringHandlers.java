package dev.nexus.graphql;

import dev.nexus.Transport;
import dev.nexus.graphql.internal.engine.RequestScope;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.server.webflux.GraphQlHttpHandler;
import org.springframework.graphql.server.webflux.GraphQlSseHandler;
import org.springframework.graphql.server.webflux.GraphiQlHandler;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.web.reactive.function.server.HandlerFunction;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.function.server.ServerResponse;
import org.springframework.web.reactive.result.view.ViewResolver;
import org.springframework.web.server.WebHandler;

/** Serves the handler functions of Spring for GraphQL as Nexus routes. */
record SpringHandlers(ServerCodecConfigurer codecs) implements ServerResponse.Context {

    WebHandler adapt(HandlerFunction<ServerResponse> function) {
        return exchange -> function.handle(ServerRequest.create(exchange, codecs.getReaders()))
                .flatMap(response -> response.writeTo(exchange, this));
    }

    /** Serves with handlers that the application has declared itself. */
    WebHandler http(GraphQlHttpHandler json, GraphQlSseHandler stream, Endpoints endpoints) {
        WebHandler handler =
                adapt(request -> Accepted.by(request.headers().asHttpHeaders()).json() != null
                        ? json.handleRequest(request)
                        : stream.handleRequest(request));
        return exchange -> RequestScope.around(
                handler.handle(exchange), endpoints.origins().of(exchange, Transport.GRAPHQL));
    }

    /** Serves one page for all schemas, given their socket paths by HTTP path. The first is the default. */
    WebHandler graphiQl(Map<String, @Nullable String> socketPaths) {
        Map<String, GraphiQlHandler> pages = new LinkedHashMap<>();
        socketPaths.forEach((path, socketPath) -> pages.put(path, new GraphiQlHandler(path, socketPath)));
        GraphiQlHandler first = pages.values().iterator().next();
        return adapt(request -> {
            String base = request.requestPath().contextPath().value();
            String path = request.queryParam("path")
                    .filter(given -> given.startsWith(base))
                    .orElse(base);
            return pages.getOrDefault(path.substring(base.length()), first).handleRequest(request);
        });
    }

    @Override
    public List<HttpMessageWriter<?>> messageWriters() {
        return codecs.getWriters();
    }

    @Override
    public List<ViewResolver> viewResolvers() {
        return List.of();
    }
}
