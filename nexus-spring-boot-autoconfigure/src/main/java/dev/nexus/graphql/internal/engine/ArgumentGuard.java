package dev.nexus.graphql.internal.engine;

import graphql.ErrorType;
import graphql.GraphqlErrorBuilder;
import graphql.TrivialDataFetcher;
import graphql.execution.DataFetcherResult;
import graphql.execution.NonNullableValueCoercedAsNullException;
import graphql.schema.DataFetchingEnvironment;
import org.jspecify.annotations.Nullable;

/**
 * Catches the one fault that GraphQL finds only when a field reads its arguments: a null variable where an argument has
 * a default but cannot be null. {@link EngineErrors} then gives it its wire path.
 */
record ArgumentGuard(TrivialDataFetcher<?> fetcher) implements TrivialDataFetcher<@Nullable Object> {

    @Override
    public @Nullable Object get(DataFetchingEnvironment field) throws Exception {
        try {
            return fetcher.get(field);
        } catch (NonNullableValueCoercedAsNullException e) {
            return DataFetcherResult.newResult()
                    .error(GraphqlErrorBuilder.newError(field)
                            .message("%s", e.getMessage())
                            .errorType(ErrorType.ValidationError)
                            .build())
                    .build();
        }
    }
}
