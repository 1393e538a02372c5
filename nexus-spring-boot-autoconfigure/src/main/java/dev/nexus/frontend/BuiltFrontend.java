package dev.nexus.frontend;

import dev.nexus.frontend.internal.Frontend;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.WebHandler;

/** Decides which file of the build answers a request. */
final class BuiltFrontend implements Frontend {

    private final Mount mount;
    private final BuildFolder folder;
    private final FileResponses files = new FileResponses();

    BuiltFrontend(Mount mount, BuildFolder folder) {
        this.mount = mount;
        this.folder = folder;
    }

    @Override
    public boolean covers(ServerHttpRequest request) {
        return segmentsOf(request) != null;
    }

    private @Nullable List<String> segmentsOf(ServerHttpRequest request) {
        boolean reads = request.getMethod().equals(HttpMethod.GET)
                || request.getMethod().equals(HttpMethod.HEAD);
        return reads && !"websocket".equalsIgnoreCase(request.getHeaders().getUpgrade())
                ? mount.within(request.getPath().pathWithinApplication())
                : null;
    }

    @Override
    public @Nullable WebHandler find(ServerHttpRequest request) {
        List<String> segments = segmentsOf(request);
        if (segments == null) {
            return null;
        }
        boolean asset = !segments.isEmpty() && segments.get(0).equals("assets");
        Resource file = folder.find(segments.isEmpty() ? BuildFolder.INDEX : segments);
        if (file != null) {
            return exchange -> files.send(exchange, file, asset);
        }
        boolean page = !asset
                && segments.stream().noneMatch(name -> name.startsWith("."))
                && asksForHtml(request.getHeaders());
        Resource index = page ? folder.find(BuildFolder.INDEX) : null;
        return index == null
                ? null
                : exchange -> {
                    exchange.getResponse().getHeaders().add(HttpHeaders.VARY, HttpHeaders.ACCEPT);
                    return files.send(exchange, index, false);
                };
    }

    /** A wildcard does not count, since that is what {@code fetch} and script tags send. */
    private static boolean asksForHtml(HttpHeaders headers) {
        try {
            return headers.getAccept().stream()
                    .anyMatch(type -> type.equalsTypeAndSubtype(MediaType.TEXT_HTML) && type.getQualityValue() > 0);
        } catch (InvalidMediaTypeException malformed) {
            return false;
        }
    }

    @Override
    public String pattern() {
        return mount.pattern();
    }
}
