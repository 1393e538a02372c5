package dev.nexus.server.internal;

import dev.nexus.core.catalog.PathTemplate;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.web.server.WebHandler;

/**
 * One entry of the route table.
 *
 * @param where names the handler in messages and in Actuator's mappings
 * @param handler may also be a {@code CorsConfigurationSource}
 * @param prefixed whether {@code nexus.server.route-prefix} is still to be put before the path
 */
public record Route(
        HttpMethod method, PathTemplate path, Kind kind, String where, WebHandler handler, boolean prefixed) {

    /** The exchange's attribute that has a request's path variables. It is the one that WebFlux uses. */
    public static final String VARIABLES = "org.springframework.web.reactive.HandlerMapping.uriTemplateVariables";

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
        UPGRADE;

        /** Takes a request's {@code Upgrade} and {@code Accept} headers. */
        public static Kind wantedBy(@Nullable String upgrade, @Nullable String accept) {
            if ("websocket".equalsIgnoreCase(upgrade)) {
                return UPGRADE;
            }
            return accept != null && accept.contains(MediaType.TEXT_EVENT_STREAM_VALUE) ? EVENT_STREAM : PLAIN;
        }
    }
}
