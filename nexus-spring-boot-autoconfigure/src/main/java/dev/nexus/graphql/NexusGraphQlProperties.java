package dev.nexus.graphql;

import dev.nexus.graphql.internal.engine.QueryLimits;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.Assert;
import org.springframework.util.unit.DataSize;

/**
 * Limits of the GraphQL transport. Paths, GraphiQL, CORS and introspection are under {@code spring.graphql}.
 *
 * @param maxDepth How deep a query may nest. It counts the application's own fields only when set.
 * @param maxFields How many fields a query may select. It counts the application's own fields only when set.
 * @param documentCacheSize How much query text each schema keeps parsed and validated, or 0 for none.
 * @param maxOperationsPerSocket How many operations one graphql-ws connection may have running.
 */
@ConfigurationProperties("nexus.graphql")
record NexusGraphQlProperties(
        @Nullable Integer maxDepth,
        @Nullable Integer maxFields,
        @DefaultValue("512KB") DataSize documentCacheSize,
        @DefaultValue("100") int maxOperationsPerSocket) {

    private static final int DEFAULT_MAX_DEPTH = 20;
    private static final int DEFAULT_MAX_FIELDS = 2000;

    NexusGraphQlProperties {
        Assert.isTrue(maxDepth == null || maxDepth > 0, "nexus.graphql.max-depth must be at least 1");
        Assert.isTrue(maxFields == null || maxFields > 0, "nexus.graphql.max-fields must be at least 1");
        Assert.isTrue(maxOperationsPerSocket > 0, "nexus.graphql.max-operations-per-socket must be at least 1");
    }

    QueryLimits limits() {
        return new QueryLimits(limit(maxDepth, DEFAULT_MAX_DEPTH), limit(maxFields, DEFAULT_MAX_FIELDS));
    }

    private static QueryLimits.Limit limit(@Nullable Integer set, int otherwise) {
        return new QueryLimits.Limit(set != null ? set : otherwise, set != null);
    }
}
