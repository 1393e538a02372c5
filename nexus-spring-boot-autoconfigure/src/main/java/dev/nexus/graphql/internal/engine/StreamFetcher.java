package dev.nexus.graphql.internal.engine;

import dev.nexus.core.pipeline.FatalErrors;
import graphql.GraphQLContext;
import graphql.TrivialDataFetcher;
import graphql.execution.DataFetcherResult;
import graphql.execution.SubscriptionExecutionStrategy;
import graphql.schema.DataFetchingEnvironment;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.graphql.execution.SubscriptionPublisherException;
import reactor.core.publisher.Flux;

/** Opens a subscription. A refusal ends it with an error, just as a later failure does. */
record StreamFetcher(FieldCall call) implements TrivialDataFetcher<CompletableFuture<Flux<Object>>> {

    @Override
    public CompletableFuture<Flux<Object>> get(DataFetchingEnvironment field) {
        GraphQLContext request = field.getGraphQlContext();
        // Otherwise an event whose computed fields are quick overtakes a slower one.
        request.put(SubscriptionExecutionStrategy.KEEP_SUBSCRIPTION_EVENTS_ORDERED, true);
        return RequestScope.of(request)
                .start(origin -> call.pipeline().open(origin, call.input(field.getArguments(), null)), request)
                .handle((events, refusal) -> (events != null ? events : Flux.error(refusal))
                        .map(this::present)
                        .onErrorMap(failure -> new SubscriptionPublisherException(
                                List.of(call.errors().error(failure, field)), failure))
                        .contextWrite(RequestScope.context(request)));
    }

    private Object present(Object event) {
        Object value = FatalErrors.<@Nullable Object>call(() -> call.view().get(event));
        return value != null ? value : DataFetcherResult.newResult().build();
    }
}
