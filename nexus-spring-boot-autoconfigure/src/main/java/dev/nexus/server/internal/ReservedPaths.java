package dev.nexus.server.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.http.server.PathContainer;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebHandler;

/** The bean that serves the paths under one prefix. A host asks it before the routes, and on a management port too. */
public interface ReservedPaths {

    ReservedPaths NONE = new ReservedPaths() {
        @Override
        public boolean covers(PathContainer path) {
            return false;
        }

        @Override
        public @Nullable Found find(ServerWebExchange exchange) {
            return null;
        }
    };

    /** Tells whether a path within the application is under the prefix. */
    boolean covers(PathContainer path);

    /** Looks only at the request. */
    @Nullable
    Found find(ServerWebExchange exchange);

    /** A handler, and the pattern under which its requests are observed. */
    record Found(WebHandler handler, String pattern) {}
}
