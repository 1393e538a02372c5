package dev.nexus.graphql.internal.engine;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import graphql.language.Document;
import graphql.language.Field;
import graphql.language.FragmentDefinition;
import graphql.language.FragmentSpread;
import graphql.language.InlineFragment;
import graphql.language.OperationDefinition;
import graphql.language.Selection;
import graphql.language.SelectionSet;
import graphql.schema.GraphQLFieldDefinition;
import graphql.schema.GraphQLNamedType;
import graphql.schema.GraphQLSchema;
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a document that is too deep or selects too many fields. Introspection is left to graphql-java's own limits.
 *
 * @param depth limits the fields on one path from the root
 * @param fields limits the fields of one operation, with each fragment counted wherever it is spread
 */
public record QueryLimits(Limit depth, Limit fields) {

    /**
     * One limit.
     *
     * @param everywhere whether the application's own fields count too
     */
    public record Limit(int max, boolean everywhere) {}

    /** Takes time in proportion to the document's length, since each fragment is measured once. */
    void check(Document document, GraphQLSchema schema, BiPredicate<String, String> isNexusField) {
        Measure measure = new Measure(document, schema, isNexusField);
        for (OperationDefinition operation : document.getDefinitionsOfType(OperationDefinition.class)) {
            Size size = measure.of(operation.getSelectionSet(), Selections.rootOf(operation, schema));
            if (size.depth() > depth.max()) {
                throw new NexusException(
                        ErrorCode.TOO_LARGE, "The query is nested deeper than the limit of " + depth.max());
            }
            if (size.fields() > fields.max()) {
                throw new NexusException(
                        ErrorCode.TOO_LARGE, "The query selects more fields than the limit of " + fields.max());
            }
        }
    }

    private record Size(int depth, long fields) {

        static final Size NONE = new Size(0, 0);

        Size beside(Size other) {
            return new Size(Math.max(depth, other.depth), Math.min(fields + other.fields, Integer.MAX_VALUE + 1L));
        }
    }

    private final class Measure {

        private final Map<String, FragmentDefinition> fragments = new HashMap<>();
        private final Map<String, Size> measured = new HashMap<>();
        private final GraphQLSchema schema;
        private final BiPredicate<String, String> isNexusField;

        Measure(Document document, GraphQLSchema schema, BiPredicate<String, String> isNexusField) {
            document.getDefinitionsOfType(FragmentDefinition.class)
                    .forEach(fragment -> fragments.put(fragment.getName(), fragment));
            this.schema = schema;
            this.isNexusField = isNexusField;
        }

        Size of(@Nullable SelectionSet selections, @Nullable GraphQLType parent) {
            Size size = Size.NONE;
            if (selections != null) {
                for (Selection<?> selection : selections.getSelections()) {
                    if (selection instanceof Field field) {
                        size = size.beside(of(field, parent));
                    } else if (selection instanceof InlineFragment inline) {
                        size = size.beside(of(
                                inline.getSelectionSet(),
                                Selections.narrow(parent, inline.getTypeCondition(), schema)));
                    } else if (selection instanceof FragmentSpread spread) {
                        size = size.beside(ofFragment(spread.getName()));
                    }
                }
            }
            return size;
        }

        private Size of(Field field, @Nullable GraphQLType parent) {
            if (field.getName().equals("__schema") || field.getName().equals("__type")) {
                return Size.NONE;
            }
            GraphQLFieldDefinition definition = Selections.definition(parent, field);
            Size below = of(
                    field.getSelectionSet(),
                    definition == null ? null : GraphQLTypeUtil.unwrapAll(definition.getType()));
            boolean own =
                    !(parent instanceof GraphQLNamedType named) || isNexusField.test(named.getName(), field.getName());
            return new Size(
                    below.depth() + (own || depth.everywhere() ? 1 : 0),
                    below.fields() + (own || fields.everywhere() ? 1 : 0));
        }

        private Size ofFragment(String name) {
            FragmentDefinition fragment = fragments.get(name);
            // A fragment that spreads itself finds this entry. Validation then reports the cycle.
            Size size = measured.putIfAbsent(name, Size.NONE);
            if (size == null && fragment != null) {
                size = of(fragment.getSelectionSet(), Selections.narrow(null, fragment.getTypeCondition(), schema));
                measured.put(name, size);
            }
            return size != null ? size : Size.NONE;
        }
    }
}
