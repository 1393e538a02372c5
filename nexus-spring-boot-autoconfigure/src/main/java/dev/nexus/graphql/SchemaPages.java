package dev.nexus.graphql;

import dev.nexus.server.internal.BasePath;
import dev.nexus.server.internal.ResponseBodies;
import graphql.schema.idl.SchemaPrinter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.graphql.execution.GraphQlSource;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.WebHandler;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;
import reactor.core.publisher.Mono;

/** The printed schema and GraphiQL, as Spring for GraphQL serves them on either of its stacks. */
final class SchemaPages {

    private static final MediaType TEXT = new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8);

    private SchemaPages() {}

    static WebHandler printed(GraphQlSource source) {
        return exchange -> send(
                exchange.getResponse(),
                TEXT,
                new SchemaPrinter().print(source.schema()).getBytes(StandardCharsets.UTF_8));
    }

    /** Serves one page for all schemas, given their socket paths by HTTP path. The first is the default. */
    static WebHandler graphiQl(Map<String, @Nullable String> socketPaths) {
        Resource page = new ByteArrayResource(page());
        ResourceHttpMessageWriter writer = new ResourceHttpMessageWriter();
        ResolvableType type = ResolvableType.forClass(Resource.class);
        String first = socketPaths.keySet().iterator().next();
        return exchange -> {
            ServerHttpRequest request = exchange.getRequest();
            ServerHttpResponse response = exchange.getResponse();
            if (!request.getQueryParams().containsKey("path")) {
                response.setStatusCode(HttpStatus.TEMPORARY_REDIRECT);
                response.getHeaders()
                        .setLocation(redirect(request, first, socketPaths.get(first))
                                .build(true)
                                .toUri());
                return Mono.empty();
            }
            // The page sends credentials to whatever address its query names.
            if (socketPaths.entrySet().stream()
                    .noneMatch(
                            own -> names(request, "path", own.getKey()) && names(request, "wsPath", own.getValue()))) {
                response.setStatusCode(HttpStatus.BAD_REQUEST);
                return Mono.empty();
            }
            return writer.write(Mono.just(page), type, type, MediaType.TEXT_HTML, request, response, Map.of());
        };
    }

    private static UriComponentsBuilder redirect(ServerHttpRequest request, String path, @Nullable String socketPath) {
        String base = BasePath.of(request.getPath());
        UriComponentsBuilder target = UriComponentsBuilder.fromUri(RequestParameters.strictlyEncoded(request.getURI()))
                .queryParam("path", base + encoded(path));
        return socketPath == null ? target : target.queryParam("wsPath", base + encoded(socketPath));
    }

    private static String encoded(String path) {
        return UriUtils.encodeQueryParam(path, StandardCharsets.UTF_8);
    }

    private static boolean names(ServerHttpRequest request, String parameter, @Nullable String path) {
        String base = BasePath.of(request.getPath());
        return Objects.requireNonNullElse(request.getQueryParams().get(parameter), List.<String>of()).stream()
                .allMatch(given -> path != null && (base + path).equals(given));
    }

    private static byte[] page() {
        try {
            return new ClassPathResource("graphiql/index.html").getContentAsByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Mono<Void> send(ServerHttpResponse response, MediaType type, byte[] body) {
        response.getHeaders().setContentType(type);
        return ResponseBodies.send(response, body);
    }
}
