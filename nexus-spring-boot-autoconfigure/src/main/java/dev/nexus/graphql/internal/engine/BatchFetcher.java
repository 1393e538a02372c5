package dev.nexus.graphql.internal.engine;

import dev.nexus.core.pipeline.FatalErrors;
import dev.nexus.core.types.Containers;
import graphql.GraphQLContext;
import graphql.TrivialDataFetcher;
import graphql.schema.DataFetchingEnvironment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.dataloader.BatchLoader;
import org.dataloader.DataLoader;
import org.dataloader.DataLoaderFactory;
import org.dataloader.DataLoaderOptions;
import org.dataloader.Try;
import org.jspecify.annotations.Nullable;

/** Calls a computed field once for all the parents at one level that ask for it with the same arguments. */
record BatchFetcher(FieldCall call) implements TrivialDataFetcher<@Nullable Object> {

    @Override
    public @Nullable Object get(DataFetchingEnvironment field) {
        String name = call.pipeline().operation().id();
        field.getDataLoaderRegistry().computeIfAbsent(name, key -> newLoader(name, field.getGraphQlContext()));
        DataLoader<Key, @Nullable Object> loader = Objects.requireNonNull(field.getDataLoader(name));
        return call.complete(
                loader.load(new Key(Objects.requireNonNull(field.getSource()), field.getArguments())), field);
    }

    private DataLoader<Key, Object> newLoader(String name, GraphQLContext request) {
        // A cached value would be stale after a mutation, and a subscription's cache would grow without end.
        DataLoaderOptions options = DataLoaderOptions.newOptions()
                .setCachingEnabled(false)
                .setBatchLoaderContextProvider(() -> request)
                .build();
        BatchLoader<Key, Try<Object>> batch = keys -> FatalErrors.call(() -> load(keys, request));
        return DataLoaderFactory.<Key, Object>builder()
                .name(name)
                .batchLoadFunction(batch)
                .options(options)
                .build();
    }

    private CompletableFuture<List<Try<Object>>> load(List<Key> keys, GraphQLContext request) {
        Map<Map<String, Object>, List<Object>> parents = new LinkedHashMap<>();
        keys.forEach(key -> parents.computeIfAbsent(key.arguments(), arguments -> new ArrayList<>())
                .add(key.parent()));
        Map<Map<String, Object>, CompletableFuture<@Nullable Object>> calls = new HashMap<>();
        parents.forEach((arguments, group) -> calls.put(arguments, call.start(arguments, distinct(group), request)));
        return CompletableFuture.allOf(calls.values().toArray(CompletableFuture<?>[]::new))
                .handle((done, failure) -> keys.stream()
                        .map(key -> valueOf(key.parent(), Objects.requireNonNull(calls.get(key.arguments()))))
                        .toList());
    }

    /** Parents that refer to each other, as Lombok's {@code @Data} lets them, have no hash code to go by. */
    private static List<Object> distinct(List<Object> parents) {
        try {
            return new ArrayList<>(new LinkedHashSet<>(parents));
        } catch (StackOverflowError cyclic) {
            Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            return parents.stream().filter(seen::add).collect(Collectors.toCollection(ArrayList::new));
        }
    }

    private static Try<Object> valueOf(Object parent, CompletableFuture<@Nullable Object> finished) {
        return Try.tryCall(() -> {
            Object value = finished.join() instanceof Map<?, ?> values
                    ? FatalErrors.<@Nullable Object>call(() -> values.get(parent))
                    : null;
            return value == null ? null : Containers.unwrap(value);
        });
    }

    private record Key(Object parent, Map<String, Object> arguments) {}
}
