package dev.nexus.deploy.internal.calls;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Exposure;
import dev.nexus.core.catalog.PathTemplate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpMethod;

/**
 * The routes that take some requests away from one with variables, as {@code /users/export} does from
 * {@code /users/{id}}.
 */
record RivalRoutes(List<PathTemplate> paths) {

    static RivalRoutes of(Exposure.Rest route, Catalog catalog) {
        Stream<PathTemplate> routes = catalog.exposed(Exposure.Http.class).stream()
                .map(Catalog.Exposed::exposure)
                .filter(other -> other.method().equals(route.method()))
                .map(Exposure.Http::path);
        Stream<PathTemplate> sockets = catalog.exposed(Exposure.Socket.class).stream()
                .filter(socket -> route.method().equals(HttpMethod.GET))
                .map(socket -> PathTemplate.parse(socket.exposure().path()));
        return new RivalRoutes(Stream.concat(routes, sockets)
                .filter(other -> Arrays.compare(ranks(other), ranks(route.path())) < 0)
                .toList());
    }

    /** Text is preferred to a variable, and that to the rest of the path. */
    private static int[] ranks(PathTemplate path) {
        return path.segments().stream()
                .mapToInt(segment -> PathTemplate.isRemainder(segment) ? 2 : PathTemplate.isVariable(segment) ? 1 : 0)
                .toArray();
    }

    /** Tells whether a request with these decoded segments would go to one of them, or to Nexus's own. */
    boolean take(List<String> segments) {
        return segments.get(0).startsWith("__nexus")
                || paths.stream().anyMatch(path -> matches(path.segments(), segments));
    }

    private static boolean matches(List<String> template, List<String> segments) {
        for (int i = 0; i < Math.min(template.size(), segments.size()); i++) {
            if (PathTemplate.isRemainder(template.get(i))) {
                return true;
            }
            if (!PathTemplate.isVariable(template.get(i)) && !template.get(i).equals(segments.get(i))) {
                return false;
            }
        }
        return template.size() == segments.size();
    }
}
