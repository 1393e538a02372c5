package dev.nexus.graphql.internal.engine;

import dev.nexus.core.pipeline.Input;
import dev.nexus.core.pipeline.OperationPipeline;
import dev.nexus.core.types.Accessor;
import graphql.GraphQLContext;
import graphql.schema.DataFetchingEnvironment;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A field that has a handler, and the steps that each kind of fetcher takes to call it. */
record FieldCall(OperationPipeline pipeline, Accessor view, ArgumentTrees trees, FieldErrors errors) {

    Mono<Input> input(Map<String, ?> arguments, @Nullable Object parent) {
        return Mono.just(new Input(
                trees.of(pipeline.operation().signature().arguments(), arguments), Map.of(), Map.of(), parent));
    }

    CompletableFuture<@Nullable Object> start(
            Map<String, ?> arguments, @Nullable Object parent, GraphQLContext request) {
        return RequestScope.of(request).start(origin -> pipeline.call(origin, input(arguments, parent)), request);
    }

    /** Gives the field's value or its error. A call that is already over costs GraphQL no future. */
    @SuppressWarnings("FutureReturnValueIgnored")
    @Nullable
    Object complete(CompletableFuture<@Nullable Object> call, DataFetchingEnvironment field) {
        if (call.isDone() && !call.isCompletedExceptionally()) {
            return present(call.join(), field);
        }
        return call.<@Nullable Object>handle(
                (value, failure) -> failure != null ? errors.result(failure, field) : present(value, field));
    }

    @Nullable
    Object present(@Nullable Object value, DataFetchingEnvironment field) {
        if (value == null) {
            return pipeline.operation().result().isVoid() ? true : null;
        }
        try {
            return view.get(value);
        } catch (RuntimeException | Error e) {
            return errors.result(e, field);
        }
    }
}
