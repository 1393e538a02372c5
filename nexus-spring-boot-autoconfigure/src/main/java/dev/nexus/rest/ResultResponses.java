package dev.nexus.rest;

import dev.nexus.NexusException;
import dev.nexus.core.pipeline.ResultWriter;
import dev.nexus.server.internal.Host;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Writes one route's results as HTTP responses. */
final class ResultResponses {

    static final Object NO_BODY = new Object();

    private static final ResourceHttpMessageWriter FILES = new ResourceHttpMessageWriter();
    private static final ResolvableType FILE = ResolvableType.forClass(Resource.class);

    private final Host host;
    private final ResultWriter writer;
    private final int usualStatus;

    ResultResponses(Host host, ResultWriter writer, int usualStatus) {
        this.host = host;
        this.writer = writer;
        this.usualStatus = usualStatus;
    }

    /** Writes a value with the status that the handler chose, or with the route's if that is 0. */
    Mono<Void> write(ServerWebExchange exchange, int chosenStatus, Object value) {
        ServerHttpResponse response = exchange.getResponse();
        if (response.isCommitted()) {
            return Mono.empty();
        }
        if (value instanceof ResponseEntity<?> entity) {
            response.setStatusCode(entity.getStatusCode());
            response.getHeaders().putAll(entity.getHeaders());
            return isNotModified(exchange, entity)
                    ? Mono.empty()
                    : body(exchange, entity.getBody() == null ? NO_BODY : entity.getBody());
        }
        HttpStatusCode onExchange = response.getStatusCode();
        if (chosenStatus != 0 || onExchange == null || onExchange.value() == 200) {
            response.setRawStatusCode(chosenStatus != 0 ? chosenStatus : usualStatus);
        }
        return body(exchange, value);
    }

    private static boolean isNotModified(ServerWebExchange exchange, ResponseEntity<?> entity) {
        HttpMethod method = exchange.getRequest().getMethod();
        return entity.getStatusCode().value() == 200
                && (method.equals(HttpMethod.GET) || method.equals(HttpMethod.HEAD))
                && exchange.checkNotModified(
                        entity.getHeaders().getETag(),
                        Instant.ofEpochMilli(entity.getHeaders().getLastModified()));
    }

    private Mono<Void> body(ServerWebExchange exchange, Object value) {
        ServerHttpResponse response = exchange.getResponse();
        HttpStatusCode status = response.getStatusCode();
        if (NO_BODY.equals(value) || (status != null && (status.value() == 204 || status.value() == 304))) {
            return Mono.empty();
        }
        HttpHeaders headers = response.getHeaders();
        MediaType declared = headers.getContentType();
        if (value instanceof Resource file) {
            return download(exchange, file, declared);
        }
        byte[] body = declared == null ? writer.bytes(value) : encode(value, declared);
        if (declared == null) {
            headers.set(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE);
        }
        return host.send(response, body);
    }

    /** Text and bytes go out as they are when the handler names a content type for them. */
    private byte[] encode(Object value, MediaType declared) {
        if (value instanceof String text) {
            return text.getBytes(declared.getCharset() != null ? declared.getCharset() : StandardCharsets.UTF_8);
        }
        return value instanceof byte[] bytes ? bytes : writer.bytes(value);
    }

    /** Looking at a file blocks, so it is done off the event loop. */
    private static Mono<Void> download(ServerWebExchange exchange, Resource file, @Nullable MediaType declared) {
        return Mono.defer(() -> file.isReadable()
                        ? FILES.write(
                                Mono.just(file),
                                FILE,
                                FILE,
                                declared,
                                exchange.getRequest(),
                                exchange.getResponse(),
                                Map.of())
                        : Mono.error(NexusException.notFound("Not found")))
                .subscribeOn(Schedulers.boundedElastic());
    }
}
