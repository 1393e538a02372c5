package dev.nexus.graphql.internal.engine;

import dev.nexus.core.types.Accessor;
import graphql.schema.DataFetchingEnvironment;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.LightDataFetcher;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads a property as Jackson would write it. */
record PropertyFetcher(Accessor view, FieldErrors errors) implements LightDataFetcher<@Nullable Object> {

    @Override
    public @Nullable Object get(
            GraphQLFieldDefinition definition, @Nullable Object parent, Supplier<DataFetchingEnvironment> field) {
        try {
            return parent == null ? null : view.get(parent);
        } catch (RuntimeException | Error e) {
            return errors.result(e, field.get());
        }
    }

    @Override
    public @Nullable Object get(DataFetchingEnvironment field) {
        return get(field.getFieldDefinition(), field.getSource(), () -> field);
    }
}
