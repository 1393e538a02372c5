package dev.nexus.frontend;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import org.springframework.core.io.Resource;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ResourceHttpMessageWriter;
import org.springframework.util.DigestUtils;
import org.springframework.web.reactive.resource.ResourceWebHandler;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Sends a file that was already found, with Spring's media types, ranges and conditional requests. It blocks. */
final class FileResponses extends ResourceWebHandler {

    private static final String FILE = FileResponses.class.getName() + ".file";
    private static final int MAX_TAGS = 4096;

    private final Cache<Version, String> tags =
            Caffeine.newBuilder().maximumSize(MAX_TAGS).build();

    FileResponses() {
        setResourceHttpMessageWriter(new ResourceHttpMessageWriter());
        setMediaTypes(Map.of(
                "mjs", MediaType.valueOf("text/javascript"),
                "map", MediaType.APPLICATION_JSON,
                "wasm", MediaType.valueOf("application/wasm"),
                "webmanifest", MediaType.valueOf("application/manifest+json")));
        // Reproducible jars and images give every release the same time, so only the content can tell them apart.
        setUseLastModified(false);
        setEtagGenerator(this::tag);
    }

    Mono<Void> send(ServerWebExchange exchange, Resource file, boolean immutable) {
        exchange.getAttributes().put(FILE, file);
        // Set here, it is on a 304 too.
        exchange.getResponse()
                .getHeaders()
                .setCacheControl(immutable ? "public, max-age=31536000, immutable" : "no-cache");
        return handle(exchange).doOnError(failure -> {
            if (!exchange.getResponse().isCommitted()) {
                exchange.getResponse().getHeaders().setCacheControl("no-store");
            }
        });
    }

    @Override
    protected Mono<Resource> getResource(ServerWebExchange exchange) {
        return Mono.just(exchange.getRequiredAttribute(FILE));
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
