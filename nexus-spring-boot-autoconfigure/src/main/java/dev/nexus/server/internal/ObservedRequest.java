package dev.nexus.server.internal;

import io.micrometer.observation.Observation;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;

/** The request behind an observation of the HTTP server. It can be read even after the request has ended. */
public interface ObservedRequest {

    ServerHttpRequest request();

    /** Returns the path variables, once a handler has been chosen. */
    Map<?, ?> variables();

    /** Returns 0 if there is none yet. Ask only as the observation stops. */
    int status();

    /** Ask only as the observation stops. */
    @Nullable
    String contentType();

    /** Tells it that the observation stops, after which the server may reuse its objects. */
    default void stop() {}

    /** The bean that knows the observations of its host. */
    @FunctionalInterface
    interface Reader {

        /** Is called as an observation starts. Returns null if it is not that of an HTTP request. */
        @Nullable
        ObservedRequest read(Observation.Context context);
    }
}
