package dev.nexus.graphql.internal;

import dev.nexus.core.catalog.PathTemplate;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

/** Where Boot serves the application's schema, for code that runs without its GraphQL beans. */
public final class GraphQlPath {

    private GraphQlPath() {}

    public static String of(Environment environment) {
        return PathTemplate.parse(Binder.get(environment)
                        .bind("spring.graphql.http.path", String.class)
                        .orElseGet(() -> "/graphql"))
                .toString();
    }
}
