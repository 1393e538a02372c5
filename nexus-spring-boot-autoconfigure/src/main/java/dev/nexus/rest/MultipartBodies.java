package dev.nexus.rest;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.server.internal.Host;
import dev.nexus.server.internal.NexusServerProperties;
import dev.nexus.server.internal.RequestBodies;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FilePartEvent;
import org.springframework.http.codec.multipart.Part;
import org.springframework.http.codec.multipart.PartEvent;
import org.springframework.http.codec.multipart.PartEventHttpMessageReader;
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
    private static final int MAX_HEADERS_SIZE = 10 * 1024;
    private static final String PARTS_ATTRIBUTE = MultipartBodies.class.getName() + ".parts";

    private final PartEventHttpMessageReader reader = new PartEventHttpMessageReader();
    private final Host host;
    private final DataSize maxText;
    private final DataSize maxTotal;

    MultipartBodies(Host host, NexusServerProperties properties) {
        this.host = host;
        this.maxText = properties.maxBodySize();
        this.maxTotal = properties.maxUploadSize();
        reader.setMaxParts(MAX_PARTS);
        reader.setMaxHeadersSize(MAX_HEADERS_SIZE);
        reader.setMaxInMemorySize((int) maxText.toBytes());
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
        Reading reading = new Reading(signature.slots(Slot.Upload.class).stream()
                .collect(Collectors.toMap(slot -> slot.argument().name(), Slot.Upload::file)));
        Mono<List<Part>> ofHost = host.parts(exchange);
        if (ofHost != null) {
            return ofHost.flatMapIterable(parts -> parts)
                    .concatMap(reading::add)
                    .then(Mono.just(reading.content));
        }
        exchange.getAttributes().put(PARTS_ATTRIBUTE, reading.uploads);
        AtomicLong size = new AtomicLong();
        return reader.read(ResolvableType.forClass(PartEvent.class), counted(exchange, size), Map.of())
                .concatMap(reading::add)
                .doOnDiscard(PartEvent.class, event -> DataBufferUtils.release(event.content()))
                .contextWrite(RequestBodies::withoutRepeatedFailures)
                // A filter that read the parts, as for a CSRF token, has used up the body and left them in the
                // exchange.
                .onErrorResume(
                        failure -> size.get() == 0,
                        failure -> exchange.getMultipartData()
                                .flatMapIterable(Map::values)
                                .flatMapIterable(parts -> parts)
                                .concatMap(reading::add))
                .onErrorMap(this::refusal)
                .then(Mono.just(reading.content));
    }

    private ServerHttpRequest counted(ServerWebExchange exchange, AtomicLong size) {
        return new ServerHttpRequestDecorator(exchange.getRequest()) {
            @Override
            public Flux<DataBuffer> getBody() {
                Flux<DataBuffer> chunks = RequestBodies.chunks(getDelegate()).map(buffer -> {
                    if (size.addAndGet(buffer.readableByteCount()) > maxTotal.toBytes()) {
                        DataBufferUtils.release(buffer);
                        throw RequestBodies.tooLarge(maxTotal);
                    }
                    return buffer;
                });
                MediaType type = getHeaders().getContentType();
                String boundary = type == null ? null : type.getParameter("boundary");
                return boundary == null ? chunks : BoundaryCuts.avoid(chunks, boundary.replace("\"", ""));
            }
        };
    }

    private Throwable refusal(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof DataBufferLimitException) {
            return message.startsWith("Part headers")
                    ? tooLarge("The headers of a part are larger than " + MAX_HEADERS_SIZE + " bytes")
                    : tooMuchText("");
        }
        if (failure instanceof DecodingException && message.startsWith("Too many parts")) {
            return tooLarge("The multipart body has more than " + MAX_PARTS + " parts");
        }
        boolean malformed = failure instanceof DecodingException
                || failure instanceof IllegalArgumentException
                || failure instanceof IllegalStateException;
        return malformed
                ? new NexusException(ErrorCode.INVALID_INPUT, "The multipart body is malformed", failure)
                : failure;
    }

    private NexusException tooMuchText(String explanation) {
        return tooLarge(
                "The text fields of the multipart body are larger than " + maxText.toBytes() + " bytes" + explanation);
    }

    private static NexusException tooLarge(String message) {
        return new NexusException(ErrorCode.TOO_LARGE, message);
    }

    record Content(MultiValueMap<String, String> fields, MultiValueMap<String, Object> files) {}

    /** What has arrived of one body. */
    private final class Reading {

        private final Content content = new Content(new LinkedMultiValueMap<>(), new LinkedMultiValueMap<>());
        private final Queue<Part> uploads = new ConcurrentLinkedQueue<>();
        private final Map<String, Class<?>> fileTypes;
        private final ByteArrayOutputStream text = new ByteArrayOutputStream();
        private @Nullable UploadedFile file;
        private long textSize;

        Reading(Map<String, Class<?>> fileTypes) {
            this.fileTypes = fileTypes;
        }

        Mono<Void> add(PartEvent event) {
            byte[] bytes = RequestBodies.drain(event.content());
            if (!fileTypes.containsKey(event.name())) {
                addText(bytes, event.headers());
                if (event.isLast()) {
                    endText(event.name(), event.headers());
                }
                return Mono.empty();
            }
            // A browser sends a file input that was left empty as a file with no name.
            if (!(event instanceof FilePartEvent piece) || piece.filename().isEmpty()) {
                return Mono.empty();
            }
            UploadedFile target = file;
            if (target == null) {
                target = new UploadedFile(piece);
                uploads.add(target);
                addFile(target);
            }
            file = event.isLast() ? null : target;
            return target.append(bytes, event.isLast());
        }

        Mono<Void> add(Part part) {
            if (!fileTypes.containsKey(part.name())) {
                return part.content()
                        .doOnNext(buffer -> addText(RequestBodies.drain(buffer), part.headers()))
                        .then(Mono.fromRunnable(() -> endText(part.name(), part.headers())));
            }
            if (part instanceof FilePart whole && !whole.filename().isEmpty()) {
                addFile(whole);
            }
            return Mono.empty();
        }

        private void addFile(FilePart upload) {
            content.files()
                    .add(upload.name(), host.upload(upload, Objects.requireNonNull(fileTypes.get(upload.name()))));
        }

        private void addText(byte[] bytes, HttpHeaders headers) {
            textSize += bytes.length;
            if (textSize > maxText.toBytes()) {
                throw tooMuchText(
                        headers.getContentDisposition().getFilename() == null
                                ? ""
                                : ". A file counts as text unless it is sent as one of "
                                        + new TreeSet<>(fileTypes.keySet()));
            }
            text.writeBytes(bytes);
        }

        private void endText(String name, HttpHeaders headers) {
            byte[] utf8 = RequestBodies.toUtf8(text.toByteArray(), RequestBodies.declaredCharset(headers));
            content.fields().add(name, RequestBodies.decode(utf8, StandardCharsets.UTF_8));
            text.reset();
        }
    }
}
