package dev.nexus.frontend.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.WebHandler;

/** The front end, which a host asks about what nothing else answers. */
public interface Frontend {

    /**
     * Just before Spring's mapping for static resources, which claims every path and so must be given the first try.
     */
    int ORDER = Ordered.LOWEST_PRECEDENCE - 2;

    /** Tells whether the request could be for a file or a page, without looking into the folder. */
    boolean covers(ServerHttpRequest request);

    /** Returns null if there is nothing to send. It blocks, and so does the handler. */
    @Nullable
    WebHandler find(ServerHttpRequest request);

    /** Returns the pattern that metrics know these requests by. */
    String pattern();
}
