package dev.nexus.core.types;

import java.lang.reflect.Executable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedWithParams;

/** The single value that a class is created from, when it is not read property by property. */
record Delegate(JavaType type, Declaration declaration) {

    /** Returns null if the class is read property by property. */
    static @Nullable Delegate of(JavaType type, ValueInstantiator creator, DeserializationContext context) {
        if (creator.canCreateUsingDelegate()) {
            return new Delegate(
                    creator.getDelegateType(context.getConfig()), parameterOf(creator.getDelegateCreator()));
        }
        if (creator.canCreateUsingArrayDelegate()) {
            return new Delegate(
                    creator.getArrayDelegateType(context.getConfig()), parameterOf(creator.getArrayDelegateCreator()));
        }
        Class<?> scalar = scalarSource(creator);
        boolean fromProperties = creator.canCreateFromObjectWith() || creator.canCreateUsingDefault();
        if (scalar != null
                && (!fromProperties || context.introspectBeanDescription(type).findJsonValueAccessor() != null)) {
            return new Delegate(context.constructType(scalar), Declaration.NOT_NULL);
        }
        if (!fromProperties) {
            throw new UndescribableTypeException(
                    type,
                    "Jackson has no way to create it",
                    "Make it a record, or give it a constructor without parameters or a @JsonCreator. An inner class must be static.");
        }
        return null;
    }

    private static Declaration parameterOf(@Nullable AnnotatedWithParams creator) {
        return creator != null && creator.getMember() instanceof Executable code && code.getParameterCount() == 1
                ? Declaration.of(List.of(code.getParameters()))
                : Declaration.of(List.of());
    }

    private static @Nullable Class<?> scalarSource(ValueInstantiator creator) {
        if (creator.canCreateFromString()) {
            return String.class;
        }
        if (creator.canCreateFromBoolean()) {
            return Boolean.class;
        }
        if (creator.canCreateFromBigDecimal()) {
            return BigDecimal.class;
        }
        if (creator.canCreateFromDouble()) {
            return Double.class;
        }
        if (creator.canCreateFromBigInteger()) {
            return BigInteger.class;
        }
        if (creator.canCreateFromLong()) {
            return Long.class;
        }
        return creator.canCreateFromInt() ? Integer.class : null;
    }
}
