package dev.nexus.core.pipeline;

import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;

/** What a call came with that can tell who makes it, on any transport. */
public interface Credentials {

    HttpHeaders headers();

    default @Nullable String cookie(String name) {
        return null;
    }

    /** Tells whether the application's filters have seen these, and so have found a principal if there is one. */
    default boolean filtered() {
        return false;
    }

    /** Returns the token that another unit passed on for its own caller. */
    default @Nullable String forwardedToken() {
        return null;
    }

    /**
     * Those of a call that did not pass through the web server.
     *
     * @param path what was called; with the method, it chooses among the application's security rules
     */
    record Direct(HttpMethod method, String path, HttpHeaders headers) implements Credentials {

        /** Leaves out the headers. */
        @Override
        public String toString() {
            return method + " " + path;
        }
    }
}
