package dev.nexus.graphql.internal.engine;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import dev.nexus.graphql.internal.GraphQlNames;
import dev.nexus.graphql.internal.SchemaPlan;
import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.execution.instrumentation.parameters.InstrumentationExecutionParameters;
import graphql.language.ArrayValue;
import graphql.language.EnumValue;
import graphql.language.IntValue;
import graphql.language.NullValue;
import graphql.language.ObjectValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.schema.CoercingParseLiteralException;
import graphql.schema.CoercingParseValueException;
import graphql.schema.GraphQLScalarType;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Checks values against their wire types by GraphQL's rules. A value is a literal, or plain JSON from a variable. */
final class ValueFaults {

    static final int MAX_FAULTS = 100;
    private static final int MAX_PATH_LENGTH = 300;

    private final WireTypes types;
    private final InstrumentationExecutionParameters request;
    private final Map<String, @Nullable Object> variables;
    private final Map<String, List<String>> faults = new TreeMap<>();

    ValueFaults(WireTypes types, InstrumentationExecutionParameters request, Map<String, @Nullable Object> variables) {
        this.types = types;
        this.request = request;
        this.variables = variables;
    }

    Map<String, List<String>> faults() {
        return faults;
    }

    void checkMembers(String path, List<Property> properties, Map<?, ?> given) {
        Set<Object> unknown = new LinkedHashSet<>(given.keySet());
        unknown.remove(GraphQlNames.EMPTY_FIELD);
        for (Property property : properties) {
            String name = GraphQlNames.field(property.name());
            Object value = given.get(name);
            boolean omitted = !unknown.remove(name)
                    || (value instanceof VariableReference variable && !variables.containsKey(variable.getName()));
            if (!omitted) {
                check(below(path, property.name()), property.use(), value);
            } else if (property.presence() == Presence.ALWAYS) {
                add(below(path, property.name()), "is required");
            }
        }
        unknown.forEach(name -> add(below(path, name.toString()), "is not a known property"));
    }

    private void check(String path, TypeUse use, @Nullable Object given) {
        Object value = given instanceof VariableReference variable ? variables.get(variable.getName()) : given;
        if (value == null || value instanceof NullValue) {
            if (!use.nullable()) {
                add(path, "must not be null");
            }
            return;
        }
        use.type()
                .visit(
                        scalar -> checkScalar(path, scalar, value),
                        list -> checkElements(path, list, elementsOf(value)),
                        map -> {},
                        ref -> checkNamed(path, types.resolve(ref), value));
    }

    private void checkScalar(String path, Scalar scalar, Object value) {
        if (!fits(scalar, value)) {
            add(path, scalar == Scalar.INT && isWhole(value) ? "is out of range" : "must be " + scalar.expectation());
        }
    }

    private void checkElements(String path, WireType.ListOf list, List<?> elements) {
        for (int i = 0; i < elements.size() && faults.size() < MAX_FAULTS; i++) {
            check(path + "[" + i + "]", list.element(), elements.get(i));
        }
    }

    private void checkNamed(String path, NamedType type, Object value) {
        type.visit(
                object -> asObject(path, value, members -> checkObject(path, object, members)),
                enumeration -> checkConstant(path, enumeration, value),
                union -> asObject(path, value, members -> checkVariant(path, union, members)));
    }

    private void asObject(String path, Object value, Consumer<Map<?, ?>> check) {
        Map<?, ?> members = membersOf(value);
        if (members == null) {
            add(path, "must be an object");
        } else {
            check.accept(members);
        }
    }

    private void checkObject(String path, NamedType.ObjectType object, Map<?, ?> members) {
        NamedType.Tag tag = object.tag();
        String inside = tag != null && tag.property() == null ? below(path, tag.value()) : path;
        checkMembers(inside, SchemaPlan.inputProperties(object), members);
    }

    private void checkConstant(String path, NamedType.EnumType enumeration, Object value) {
        List<String> names = enumeration.constants().stream()
                .map(constant -> GraphQlNames.enumValue(constant.wireValue()))
                .toList();
        if (!names.contains(value instanceof EnumValue literal ? literal.getName() : value)) {
            add(path, "must be one of " + String.join(", ", names));
        }
    }

    private void checkVariant(String path, NamedType.UnionType union, Map<?, ?> members) {
        List<String> names =
                types.variants(union).stream().map(GraphQlNames::variant).toList();
        int chosen =
                members.size() == 1 ? names.indexOf(members.keySet().iterator().next()) : -1;
        if (chosen < 0) {
            add(path, "must have exactly one of " + String.join(", ", names));
        } else {
            check(path, new TypeUse(union.variants().get(chosen), false), members.get(names.get(chosen)));
        }
    }

    private boolean fits(Scalar scalar, Object value) {
        GraphQLScalarType type = Objects.requireNonNull(request.getSchema().getTypeAs(GraphQlNames.scalar(scalar)));
        GraphQLContext context = request.getGraphQLContext();
        try {
            if (value instanceof Value<?> literal) {
                type.getCoercing().parseLiteral(literal, CoercedVariables.emptyVariables(), context, Locale.ROOT);
            } else {
                type.getCoercing().parseValue(value, context, Locale.ROOT);
            }
            return true;
        } catch (CoercingParseLiteralException | CoercingParseValueException e) {
            return false;
        }
    }

    private static boolean isWhole(Object value) {
        return value instanceof IntValue || value instanceof Long || value instanceof BigInteger;
    }

    /** GraphQL takes a single value for a list of one. */
    private static List<?> elementsOf(Object value) {
        if (value instanceof ArrayValue array) {
            return array.getValues();
        }
        return value instanceof List<?> list ? list : List.of(value);
    }

    private static @Nullable Map<?, ?> membersOf(Object value) {
        if (value instanceof ObjectValue object) {
            Map<String, Object> members = new LinkedHashMap<>();
            object.getObjectFields().forEach(member -> members.put(member.getName(), member.getValue()));
            return members;
        }
        return value instanceof Map<?, ?> members ? members : null;
    }

    private static String below(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    private void add(String path, String message) {
        if (faults.size() < MAX_FAULTS) {
            faults.put(StringUtils.truncate(path, MAX_PATH_LENGTH), List.of(message));
        }
    }
}
