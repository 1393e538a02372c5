package dev.nexus.dashboard;

import dev.nexus.NexusException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Serves the built page from the jar. */
final class PageFiles {

    private static final String FOLDER = "META-INF/nexus/dashboard";
    private static final Pattern ASSET = Pattern.compile("/assets/[\\w-][\\w.-]*");
    private static final String POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
            + "object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    Mono<Void> index(ServerWebExchange exchange) {
        return send(exchange, "/index.html", "no-store");
    }

    /** An asset's name has a hash of its content. */
    Mono<Void> asset(ServerWebExchange exchange, String path) {
        return ASSET.matcher(path).matches()
                ? send(exchange, path, "private, max-age=31536000, immutable")
                : Mono.error(missing());
    }

    private static Mono<Void> send(ServerWebExchange exchange, String path, String caching) {
        ClassPathResource file = new ClassPathResource(FOLDER + path, PageFiles.class.getClassLoader());
        return Mono.fromCallable(() -> file.isReadable() ? file.getContentAsByteArray() : null)
                .subscribeOn(Schedulers.boundedElastic())
                .switchIfEmpty(Mono.error(PageFiles::missing))
                .flatMap(content -> {
                    HttpHeaders headers = exchange.getResponse().getHeaders();
                    headers.setCacheControl(caching);
                    headers.set("Content-Security-Policy", POLICY);
                    headers.set("Referrer-Policy", "no-referrer");
                    MediaType type = MediaTypeFactory.getMediaType(file).orElse(MediaType.APPLICATION_OCTET_STREAM);
                    return Json.send(
                            exchange.getResponse(),
                            type.getType().equals("text") ? new MediaType(type, StandardCharsets.UTF_8) : type,
                            content);
                });
    }

    private static NexusException missing() {
        return NexusException.notFound("The dashboard has no such file");
    }
}
