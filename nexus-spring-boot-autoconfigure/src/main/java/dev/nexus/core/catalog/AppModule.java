package dev.nexus.core.catalog;

import org.jspecify.annotations.Nullable;

/**
 * A named group of services.
 *
 * @param restPrefix what its REST and SSE paths start with; may be empty
 * @param graphqlPath where its own schema is served; null if it joins the application's
 */
public record AppModule(
        String name,
        String description,
        String restPrefix,
        @Nullable String graphqlPath) {

    /** The module of beans that declare none. */
    public static final String DEFAULT_NAME = "app";
}
