package dev.nexus.graphql.internal.engine;

import dev.nexus.graphql.internal.SchemaField;
import graphql.ParseAndValidate;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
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
import graphql.schema.GraphQLType;
import graphql.schema.GraphQLTypeUtil;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Finds what is wrong with the arguments of Nexus fields in a request that GraphQL has refused. GraphQL stops at the
 * first fault and names a variable, where callers are promised every fault by its wire path.
 */
final class InputFaults {

    private final JoinedSchema joined;
    private final InstrumentationExecutionParameters request;
    private final Map<Field, Map<String, List<String>>> found = new LinkedHashMap<>();
    private final Map<String, FragmentDefinition> unvisited = new HashMap<>();
    private final Map<String, @Nullable Object> variables = new HashMap<>();

    InputFaults(JoinedSchema joined, InstrumentationExecutionParameters request) {
        this.joined = joined;
        this.request = request;
    }

    Map<Field, Map<String, List<String>>> find() {
        Document document = ParseAndValidate.parse(request.getExecutionInput()).getDocument();
        if (document == null) {
            return Map.of();
        }
        document.getDefinitionsOfType(FragmentDefinition.class)
                .forEach(fragment -> unvisited.put(fragment.getName(), fragment));
        document.getDefinitionsOfType(OperationDefinition.class).stream()
                .filter(operation -> !StringUtils.hasLength(request.getOperation())
                        || request.getOperation().equals(operation.getName()))
                .findFirst()
                .ifPresent(operation -> {
                    operation.getVariableDefinitions().stream()
                            .filter(variable -> variable.getDefaultValue() != null)
                            .forEach(variable -> variables.put(variable.getName(), variable.getDefaultValue()));
                    variables.putAll(request.getVariables());
                    visit(operation.getSelectionSet(), Selections.rootOf(operation, request.getSchema()));
                });
        return found;
    }

    private void visit(@Nullable SelectionSet selections, @Nullable GraphQLType parent) {
        if (selections == null) {
            return;
        }
        for (Selection<?> selection : selections.getSelections()) {
            if (selection instanceof Field field) {
                visit(field, parent);
            } else if (selection instanceof InlineFragment inline) {
                visit(
                        inline.getSelectionSet(),
                        Selections.narrow(parent, inline.getTypeCondition(), request.getSchema()));
            } else if (selection instanceof FragmentSpread spread) {
                FragmentDefinition fragment = unvisited.remove(spread.getName());
                if (fragment != null) {
                    visit(
                            fragment.getSelectionSet(),
                            Selections.narrow(null, fragment.getTypeCondition(), request.getSchema()));
                }
            }
        }
    }

    private void visit(Field field, @Nullable GraphQLType parent) {
        GraphQLFieldDefinition definition = Selections.definition(parent, field);
        if (definition == null || !(parent instanceof GraphQLNamedType named)) {
            return;
        }
        SchemaField own = joined.field(named.getName(), field.getName());
        if (own != null && found.size() < ValueFaults.MAX_FAULTS) {
            Map<String, Object> given = new LinkedHashMap<>();
            field.getArguments().forEach(argument -> given.put(argument.getName(), argument.getValue()));
            ValueFaults values = new ValueFaults(joined.plan().types(), request, variables);
            values.checkMembers("", own.arguments(), given);
            if (!values.faults().isEmpty()) {
                found.put(field, values.faults());
            }
        }
        visit(field.getSelectionSet(), GraphQLTypeUtil.unwrapAll(definition.getType()));
    }
}
