package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.Endpoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One method at one path.
 *
 * @param variables the template's variables, in order. An endpoint may have other names for them.
 * @param endpoints a route, a stream, or a route and then the stream that shares its path
 * @param crudAction such as {@code create}, if the route belongs to a CRUD resource
 */
record HttpOperation(
        String id,
        String template,
        List<String> variables,
        List<Endpoint> endpoints,
        @Nullable String crudAction) {

    Endpoint main() {
        return endpoints.get(0);
    }
}
