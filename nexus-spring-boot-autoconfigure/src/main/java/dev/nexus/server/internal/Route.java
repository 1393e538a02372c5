package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import org.springframework.http.HttpMethod;
import org.springframework.web.server.WebHandler;

/**
 * One entry of the route table. Its path variables are in the exchange's {@code URI_TEMPLATE_VARIABLES_ATTRIBUTE}.
 *
 * @param where names the handler in messages and in Actuator's mappings
 * @param handler may also be a {@code CorsConfigurationSource}
 * @param prefixed whether {@code nexus.server.route-prefix} is still to be put before the path
 */
public record Route(
        HttpMethod method, PathTemplate path, Kind kind, String where, WebHandler handler, boolean prefixed) {

    public Route(HttpMethod method, PathTemplate path, Kind kind, String where, WebHandler handler) {
        this(method, path, kind, where, handler, true);
    }

    /** Returns this route at exactly its own path. */
    public Route unprefixed() {
        return new Route(method, path, kind, where, handler, false);
    }

    Route under(String prefix) {
        return prefixed ? new Route(method, path.under(prefix), kind, where, handler, false) : this;
    }

    /** What tells apart the routes of one method and path. */
    public enum Kind {
        PLAIN,
        /** Preferred when the request accepts {@code text/event-stream}. */
        EVENT_STREAM,
        /** Preferred when the request asks for a WebSocket. */
        UPGRADE
    }
}
