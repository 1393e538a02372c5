package dev.nexus.client;

import dev.nexus.client.internal.ClientFiles;
import dev.nexus.client.internal.ClientPaths;
import dev.nexus.client.internal.ClientSource;
import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.server.internal.ResponseBodies;
import dev.nexus.server.internal.Route;
import dev.nexus.server.internal.RouteSource;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.DigestUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.server.WebHandler;
import reactor.core.publisher.Mono;

/** Serves the client's files. They are made once at start-up, and a browser revalidates each by its ETag. */
final class ClientRoutes implements RouteSource, ClientPaths {

    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "json",
            "application/json",
            "js",
            "text/javascript;charset=UTF-8",
            "ts",
            "application/typescript;charset=UTF-8");

    private final ClientSource source;
    private final String path;
    private volatile Set<String> served = Set.of();

    ClientRoutes(ClientSource source, String path) {
        this.source = source;
        this.path = path;
    }

    @Override
    public boolean include(String pathWithinApplication) {
        return served.contains(pathWithinApplication);
    }

    @Override
    public List<Route> routes() {
        Map<String, String> files = ClientFiles.served(source);
        served = files.keySet().stream().map(name -> path + "/" + name).collect(Collectors.toSet());
        return files.entrySet().stream()
                .map(file -> new Route(
                                HttpMethod.GET,
                                PathTemplate.parse(path + "/" + file.getKey()),
                                Route.Kind.PLAIN,
                                "The browser client",
                                handler(file.getKey(), file.getValue()))
                        .unprefixed())
                .toList();
    }

    private static WebHandler handler(String name, String text) {
        byte[] body = text.getBytes(StandardCharsets.UTF_8);
        String etag = "\"" + DigestUtils.md5DigestAsHex(body) + "\"";
        String mediaType = Objects.requireNonNull(MEDIA_TYPES.get(StringUtils.getFilenameExtension(name)), name);
        return exchange -> {
            ServerHttpResponse response = exchange.getResponse();
            response.getHeaders().setCacheControl("no-cache");
            if (exchange.checkNotModified(etag)) {
                return Mono.empty();
            }
            response.getHeaders().set(HttpHeaders.CONTENT_TYPE, mediaType);
            return ResponseBodies.send(response, body);
        };
    }
}
