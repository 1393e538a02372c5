package dev.nexus.rest;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.RequestBodies;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.codec.multipart.DefaultPartHttpMessageReader;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.unit.DataSize;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads multipart bodies. Large files wait on disk, and are deleted when the request is over. */
final class MultipartBodies {

    private static final int MAX_PARTS = 256;
    private static final String PARTS_ATTRIBUTE = MultipartBodies.class.getName() + ".parts";

    private final DefaultPartHttpMessageReader reader = new DefaultPartHttpMessageReader();
    private final DataSize maxText;
    private final DataSize maxTotal;

    MultipartBodies(NexusServerProperties properties) {
        this.maxText = properties.maxBodySize();
        this.maxTotal = properties.maxUploadSize();
        reader.setMaxParts(MAX_PARTS);
    }

    /** Deletes the temporary files of a request, if it can have any, once its response has ended. */
    static Mono<Void> withCleanUp(ServerWebExchange exchange, Mono<Void> response) {
        String type = exchange.getRequest().getHeaders().getFirst(HttpHeaders.CONTENT_TYPE);
        return type == null || type.equals(MediaType.APPLICATION_JSON_VALUE)
                ? response
                : response.doFinally(signal -> cleanUp(exchange));
    }

    private static void cleanUp(ServerWebExchange exchange) {
        Queue<Part> parts = exchange.getAttribute(PARTS_ATTRIBUTE);
        if (parts != null) {
            parts.forEach(part -> part.delete().onErrorComplete().subscribe());
        }
    }

    Mono<Content> read(ServerWebExchange exchange, Signature signature) {
        if (exchange.getRequest().getHeaders().getContentLength() > maxTotal.toBytes()) {
            return Mono.error(RequestBodies.tooLarge(maxTotal));
        }
        Set<String> fileNames = signature.slots(Slot.Upload.class).stream()
                .map(slot -> slot.argument().name())
                .collect(Collectors.toSet());
        Content content = new Content(new LinkedMultiValueMap<>(), new LinkedMultiValueMap<>());
        AtomicLong textSize = new AtomicLong();
        return parts(exchange)
                .concatMap(part -> {
                    if (!fileNames.contains(part.name())) {
                        return text(part, textSize)
                                .doOnNext(text -> content.fields().add(part.name(), text));
                    }
                    // A browser sends a file input that was left empty as a file with no name.
                    if (part instanceof FilePart file && !file.filename().isEmpty()) {
                        content.files().add(part.name(), file);
                    }
                    return Mono.empty();
                })
                .onErrorMap(MultipartBodies::refusal)
                .then(Mono.just(content));
    }

    private Flux<Part> parts(ServerWebExchange exchange) {
        Queue<Part> received = new ConcurrentLinkedQueue<>();
        exchange.getAttributes().put(PARTS_ATTRIBUTE, received);
        AtomicLong size = new AtomicLong();
        ServerHttpRequest counted = new ServerHttpRequestDecorator(exchange.getRequest()) {
            @Override
            public Flux<DataBuffer> getBody() {
                return RequestBodies.chunks(getDelegate()).map(buffer -> {
                    if (size.addAndGet(buffer.readableByteCount()) > maxTotal.toBytes()) {
                        DataBufferUtils.release(buffer);
                        throw RequestBodies.tooLarge(maxTotal);
                    }
                    return buffer;
                });
            }
        };
        return reader.read(ResolvableType.forClass(Part.class), counted, Map.of())
                .contextWrite(RequestBodies::withoutRepeatedFailures)
                .doOnNext(received::add)
                // A filter that read the parts, as for a CSRF token, has used up the body and left them in the
                // exchange.
                .onErrorResume(
                        failure -> size.get() == 0,
                        failure -> exchange.getMultipartData()
                                .flatMapIterable(Map::values)
                                .flatMapIterable(parts -> parts));
    }

    private Mono<String> text(Part part, AtomicLong total) {
        return DataBufferUtils.join(part.content(), (int) maxText.toBytes())
                .onErrorMap(DataBufferLimitException.class, e -> RequestBodies.tooLarge(maxText))
                .map(buffer -> {
                    byte[] bytes = RequestBodies.drain(buffer);
                    if (total.addAndGet(bytes.length) > maxText.toBytes()) {
                        throw RequestBodies.tooLarge(maxText);
                    }
                    return RequestBodies.decode(
                            RequestBodies.toUtf8(bytes, RequestBodies.declaredCharset(part.headers())),
                            StandardCharsets.UTF_8);
                })
                .defaultIfEmpty("");
    }

    private static Throwable refusal(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof DataBufferLimitException
                || (failure instanceof DecodingException && message.startsWith("Too many parts"))) {
            return new NexusException(
                    ErrorCode.TOO_LARGE,
                    "The multipart body has more than " + MAX_PARTS + " parts, or a text field above 256 KB");
        }
        boolean malformed = failure instanceof DecodingException
                || failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException;
        return malformed
                ? new NexusException(ErrorCode.INVALID_INPUT, "The multipart body is malformed", failure)
                : failure;
    }

    record Content(MultiValueMap<String, String> fields, MultiValueMap<String, FilePart> files) {}
}
