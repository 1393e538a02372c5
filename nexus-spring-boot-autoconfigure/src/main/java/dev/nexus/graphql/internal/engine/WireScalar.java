package dev.nexus.graphql.internal.engine;

import dev.nexus.core.types.Accessor;
import dev.nexus.core.types.Described;
import dev.nexus.core.types.WireType;
import dev.nexus.graphql.internal.GraphQlNames;
import graphql.GraphQLContext;
import graphql.execution.CoercedVariables;
import graphql.language.ArrayValue;
import graphql.language.BooleanValue;
import graphql.language.EnumValue;
import graphql.language.FloatValue;
import graphql.language.IntValue;
import graphql.language.ObjectValue;
import graphql.language.StringValue;
import graphql.language.Value;
import graphql.language.VariableReference;
import graphql.scalars.ExtendedScalars;
import graphql.schema.Coercing;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scalar whose values pass through, so that Jackson alone decides how they are written and read. If the application
 * has a scalar of the same name, that one goes on serving the application's fields, and reads all input.
 */
final class WireScalar implements Coercing<Object, Object> {

    private final @Nullable Coercing<?, ?> applications;

    WireScalar(@Nullable Coercing<?, ?> applications) {
        this.applications = applications;
    }

    /** Returns an accessor that marks the custom scalars in a value as already written. */
    static Accessor marking(WireType type) {
        return type.match(
                scalar -> GraphQlNames.isBuiltIn(scalar) ? Accessor.IDENTITY : Written::new,
                WireScalar::markingElements,
                map -> Written::new,
                ref -> Accessor.IDENTITY);
    }

    private static Accessor markingElements(WireType.ListOf list) {
        Accessor element = marking(list.element().type());
        return element.equals(Accessor.IDENTITY)
                ? element
                : new Described(list.element(), element).inList().view();
    }

    @Override
    public @Nullable Object serialize(Object value, GraphQLContext context, Locale locale) {
        if (value instanceof Written written) {
            return written.json();
        }
        return applications != null ? applications.serialize(value, context, locale) : value;
    }

    @Override
    public @Nullable Object parseValue(Object input, GraphQLContext context, Locale locale) {
        return applications != null ? applications.parseValue(input, context, locale) : input;
    }

    @Override
    public @Nullable Object parseLiteral(
            Value<?> input, CoercedVariables variables, GraphQLContext context, Locale locale) {
        return applications != null
                ? applications.parseLiteral(input, variables, context, locale)
                : read(input, variables);
    }

    @Override
    public Value<?> valueToLiteral(Object input, GraphQLContext context, Locale locale) {
        Coercing<?, ?> printer = applications != null ? applications : ExtendedScalars.Json.getCoercing();
        return printer.valueToLiteral(input, context, locale);
    }

    private static @Nullable Object read(Value<?> literal, CoercedVariables variables) {
        if (literal instanceof ArrayValue array) {
            List<@Nullable Object> elements = new ArrayList<>();
            array.getValues().forEach(element -> elements.add(read(element, variables)));
            return elements;
        }
        if (literal instanceof ObjectValue object) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            object.getObjectFields()
                    .forEach(member -> members.put(member.getName(), read(member.getValue(), variables)));
            return members;
        }
        if (literal instanceof VariableReference variable) {
            return variables.get(variable.getName());
        }
        if (literal instanceof IntValue integer) {
            return narrowest(integer.getValue());
        }
        if (literal instanceof FloatValue number) {
            return number.getValue();
        }
        if (literal instanceof BooleanValue bool) {
            return bool.isValue();
        }
        if (literal instanceof EnumValue name) {
            return name.getName();
        }
        return literal instanceof StringValue text ? text.getValue() : null;
    }

    /** Gives the class that Jackson would have read. */
    private static Number narrowest(BigInteger integer) {
        if (integer.bitLength() < Integer.SIZE) {
            return integer.intValue();
        }
        if (integer.bitLength() < Long.SIZE) {
            return integer.longValue();
        }
        return integer;
    }

    private record Written(Object json) {}
}
