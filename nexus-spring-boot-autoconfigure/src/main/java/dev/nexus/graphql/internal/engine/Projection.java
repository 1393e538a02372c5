package dev.nexus.graphql.internal.engine;

import dev.nexus.core.types.Accessor;
import graphql.execution.DataFetcherResult;
import graphql.execution.ExecutionContext;
import graphql.execution.ValueUnboxer;
import graphql.schema.GraphQLEnumType;
import graphql.schema.GraphQLList;
import graphql.schema.GraphQLNonNull;
import graphql.schema.GraphQLScalarType;
import graphql.schema.GraphQLType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.util.CollectionUtils;

/**
 * A selection made of nothing but plain properties, at every depth. It copies them from a value without the engine's
 * work for each field. It knows nothing of errors: it throws at the first, and the engine then does that value itself.
 *
 * @param size counts the fields at every depth
 */
record Projection(List<Member> members, int size) {

    /**
     * One selected property.
     *
     * @param key its name or alias in the result
     * @param below null for a scalar or an enum
     */
    record Member(
            String key,
            Accessor view,
            GraphQLType type,
            @Nullable Projection below) {}

    Projection(List<Member> members) {
        this(
                members,
                members.stream()
                        .mapToInt(member ->
                                1 + (member.below() == null ? 0 : member.below().size()))
                        .sum());
    }

    /** Gives the result for a value whose type is the selected one, within any lists. */
    @Nullable
    Object apply(@Nullable Object value, GraphQLType type, ExecutionContext request) {
        return complete(value, type, this, request);
    }

    private static @Nullable Object complete(
            @Nullable Object given, GraphQLType type, @Nullable Projection below, ExecutionContext request) {
        if (type instanceof GraphQLNonNull required) {
            return Objects.requireNonNull(complete(given, required.getWrappedType(), below, request));
        }
        Object value = given == null ? null : ValueUnboxer.DEFAULT.unbox(given);
        if (value == null) {
            return null;
        }
        if (type instanceof GraphQLList list) {
            // Any other Iterable might not give its elements a second time.
            Collection<?> elements = (Collection<?>) value;
            List<@Nullable Object> results = new ArrayList<>(elements.size());
            for (Object element : elements) {
                results.add(complete(element, list.getWrappedType(), below, request));
            }
            return results;
        }
        if (value instanceof DataFetcherResult<?>) {
            throw new IllegalArgumentException("The value carries errors or a context of its own");
        }
        if (below != null) {
            return below.copy(value, request);
        }
        return type instanceof GraphQLScalarType scalar
                ? scalar.getCoercing().serialize(value, request.getGraphQLContext(), request.getLocale())
                : ((GraphQLEnumType) type).serialize(value, request.getGraphQLContext(), request.getLocale());
    }

    private Map<String, @Nullable Object> copy(Object value, ExecutionContext request) {
        Map<String, @Nullable Object> result = CollectionUtils.newLinkedHashMap(members.size());
        for (Member member : members) {
            result.put(member.key(), complete(member.view().get(value), member.type(), member.below(), request));
        }
        return result;
    }
}
