package dev.nexus.graphql.internal.engine;

import graphql.TrivialDataFetcher;
import graphql.schema.DataFetchingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Calls a query, a mutation or a computed field of one parent. Spring neither observes a trivial fetcher nor restores
 * thread-locals around it; the pipeline does both.
 */
record CallFetcher(FieldCall call) implements TrivialDataFetcher<@Nullable Object> {

    @Override
    public @Nullable Object get(DataFetchingEnvironment field) {
        Object parent = call.pipeline().operation().signature().parent() != null ? field.getSource() : null;
        return call.complete(call.start(field.getArguments(), parent, field.getGraphQlContext()), field);
    }
}
