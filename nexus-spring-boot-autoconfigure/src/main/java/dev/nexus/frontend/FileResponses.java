package dev.nexus.frontend;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.DigestUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Sends a file that was already found, with Spring's media types, ranges and conditional requests. It blocks. */
final class FileResponses {

    private static final Map<String, MediaType> TYPES = Map.of(
            "mjs", MediaType.valueOf("text/javascript"),
            "map", MediaType.APPLICATION_JSON,
            "wasm", MediaType.valueOf("application/wasm"),
            "webmanifest", MediaType.valueOf("application/manifest+json"));
    private static final int MAX_TAGS = 4096;

    private final Cache<Version, String> tags =
            Caffeine.newBuilder().maximumSize(MAX_TAGS).build();

    private final ResourceHttpMessageWriter writer = new ResourceHttpMessageWriter();

    Mono<Void> send(ServerWebExchange exchange, Resource file, boolean immutable) {
        ServerHttpResponse response = exchange.getResponse();
        // Reproducible jars and images give every release the same time, so only the content can tell them apart.
        String tag = tag(file);
        // Set here, it is on a 304 too.
        response.getHeaders().setCacheControl(immutable ? "public, max-age=31536000, immutable" : "no-cache");
        if (exchange.checkNotModified(tag)) {
            return Mono.empty();
        }
        return writer.write(
                        Mono.just(file),
                        null,
                        ResolvableType.forClass(Resource.class),
                        typeOf(file),
                        exchange.getRequest(),
                        response,
                        Map.of())
                .doOnError(failure -> {
                    if (!response.isCommitted()) {
                        response.getHeaders().setCacheControl("no-store");
                    }
                });
    }

    /** Returns null for a type that Spring knows. */
    private static @Nullable MediaType typeOf(Resource file) {
        String extension = StringUtils.getFilenameExtension(file.getFilename());
        return extension == null ? null : TYPES.get(extension.toLowerCase(Locale.ROOT));
    }

    private String tag(Resource file) {
        try {
            Version version = new Version(file.getDescription(), file.lastModified(), file.contentLength());
            String tag = tags.getIfPresent(version);
            if (tag == null) {
                try (InputStream content = file.getInputStream()) {
                    // Weak, so that the server may compress the response.
                    tag = "W/\"" + DigestUtils.md5DigestAsHex(content) + "\"";
                }
                tags.put(version, tag);
            }
            return tag;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Version(String file, long modified, long length) {}
}
