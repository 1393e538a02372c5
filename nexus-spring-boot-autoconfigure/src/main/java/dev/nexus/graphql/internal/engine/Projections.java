package dev.nexus.graphql.internal.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import graphql.Scalars;
import graphql.execution.ExecutionContext;
import graphql.execution.FieldCollector;
import graphql.execution.FieldCollectorParameters;
import graphql.execution.MergedField;
import graphql.introspection.Introspection;
import graphql.language.DirectivesContainer;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLObjectType;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the {@link Projection} of a field's selection once, and keeps it for as long as its document is cached. */
final class Projections {

    /** Fragments let a short document select many fields, so the bound on documents is none on these. */
    private static final int MAX_FIELDS = 50_000;

    private final FieldCollector collector = new FieldCollector();
    private final Cache<Field, Known> known = Caffeine.newBuilder()
            .weakKeys()
            .maximumWeight(MAX_FIELDS)
            .<Field, Known>weigher((field, entry) ->
                    entry.projection() == null ? 1 : entry.projection().size())
            .executor(Runnable::run)
            .build();

    /** Returns null if anything in the selection needs the engine. */
    @Nullable
    Projection of(MergedField field, GraphQLObjectType type, ExecutionContext request) {
        if (field.getFields().size() > 1) {
            return null;
        }
        Known entry = known.getIfPresent(field.getSingleField());
        if (entry == null) {
            entry = new Known(type.getName(), plan(field, type, request));
            known.put(field.getSingleField(), entry);
        }
        // In a fragment on an interface, one field may have several types.
        return entry.type().equals(type.getName()) ? entry.projection() : null;
    }

    private @Nullable Projection plan(MergedField field, GraphQLObjectType type, ExecutionContext request) {
        Set<String> seen = new HashSet<>();
        if (field.getFields().stream().anyMatch(part -> hasDirectives(part.getSelectionSet(), request, seen))) {
            return null;
        }
        FieldCollectorParameters parameters = FieldCollectorParameters.newParameters()
                .schema(request.getGraphQLSchema())
                .objectType(type)
                .fragments(request.getFragmentsByName())
                .variables(Map.of())
                .build();
        List<Projection.Member> members = new ArrayList<>();
        for (MergedField selected : collector.collectFields(parameters, field).getSubFieldsList()) {
            Projection.Member member = member(selected, type, request);
            if (member == null) {
                return null;
            }
            members.add(member);
        }
        return members.isEmpty() ? null : new Projection(members);
    }

    private Projection.@Nullable Member member(MergedField field, GraphQLObjectType parent, ExecutionContext request) {
        if (field.getName().equals(Introspection.TypeNameMetaFieldDef.getName())) {
            return new Projection.Member(field.getResultKey(), value -> parent.getName(), Scalars.GraphQLString, null);
        }
        GraphQLFieldDefinition definition = parent.getFieldDefinition(field.getName());
        if (definition == null
                || !(request.getGraphQLSchema().getCodeRegistry().getDataFetcher(parent, definition)
                        instanceof PropertyFetcher property)) {
            return null;
        }
        GraphQLType type = definition.getType();
        if (GraphQLTypeUtil.isLeaf(type)) {
            return new Projection.Member(field.getResultKey(), property.view(), type, null);
        }
        Projection below = GraphQLTypeUtil.unwrapAll(type) instanceof GraphQLObjectType object
                ? plan(field, object, request)
                : null;
        return below == null ? null : new Projection.Member(field.getResultKey(), property.view(), type, below);
    }

    /** What a directive leaves of a selection may differ from one request to the next. */
    private static boolean hasDirectives(
            @Nullable SelectionSet selections, ExecutionContext request, Set<String> seen) {
        if (selections == null) {
            return false;
        }
        for (Selection<?> selection : selections.getSelections()) {
            if (!((DirectivesContainer<?>) selection).getDirectives().isEmpty()) {
                return true;
            }
            if (selection instanceof InlineFragment inline && hasDirectives(inline.getSelectionSet(), request, seen)) {
                return true;
            }
            if (selection instanceof FragmentSpread spread && seen.add(spread.getName())) {
                FragmentDefinition fragment = request.getFragment(spread.getName());
                if (fragment == null
                        || !fragment.getDirectives().isEmpty()
                        || hasDirectives(fragment.getSelectionSet(), request, seen)) {
                    return true;
                }
            }
        }
        return false;
    }

    private record Known(String type, @Nullable Projection projection) {}
}
