package dev.nexus.core.types;

import dev.nexus.core.json.BackingFields;
import java.beans.PropertyDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedParameter;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/** The places where one Jackson property is declared in Java. */
record Members(String javaName, List<AnnotatedElement> places) {

    /** Jackson drops members that it does not use, though they may carry constraints, so those are found by name. */
    static Members of(BeanDescription bean, String wireName, @Nullable AnnotatedMember member) {
        BeanPropertyDefinition definition = bean.findProperties().stream()
                .filter(candidate -> candidate.getName().equals(wireName))
                .findFirst()
                .orElse(null);
        Class<?> owner = bean.getBeanClass();
        String javaName = definition != null ? definition.getInternalName() : javaName(owner, wireName, member);
        Set<AnnotatedElement> places = new LinkedHashSet<>();
        PropertyDescriptor descriptor = BeanUtils.getPropertyDescriptor(owner, javaName);
        if (descriptor != null && descriptor.getReadMethod() != null) {
            places.add(descriptor.getReadMethod());
        }
        Field field = BackingFields.find(owner, javaName);
        if (field != null) {
            places.add(field);
        }
        if (member instanceof AnnotatedParameter parameter && parameter.getMember() instanceof Executable creator) {
            places.add(creator.getParameters()[parameter.getIndex()]);
        } else if (member != null && member.getMember() instanceof Method setter && setter.getParameterCount() == 1) {
            places.add(setter.getParameters()[0]);
        } else if (member != null && member.getMember() instanceof AnnotatedElement place) {
            places.add(place);
        }
        return new Members(javaName, List.copyOf(places));
    }

    /** A builder's property need not be one of the class that it builds. */
    private static String javaName(Class<?> owner, String wireName, @Nullable AnnotatedMember member) {
        return member != null
                        && member.getMember() instanceof Method method
                        && !method.getDeclaringClass().isAssignableFrom(owner)
                        && BackingFields.find(owner, wireName) == null
                        && BackingFields.find(owner, builderProperty(owner, method)) != null
                ? builderProperty(owner, method)
                : wireName;
    }

    /** Returns the name of a builder's method, without any prefix that the field does not have. */
    static String builderProperty(Class<?> owner, Method method) {
        return BackingFields.find(owner, method.getName()) != null
                ? method.getName()
                : StringUtils.uncapitalize(method.getName().replaceFirst("^(with|set)(?=[A-Z])", ""));
    }

    Declaration declaration() {
        return Declaration.of(places);
    }

    @Nullable
    Field field() {
        return places.stream()
                .filter(Field.class::isInstance)
                .map(Field.class::cast)
                .findFirst()
                .orElse(null);
    }

    /** Returns an accessor for the Java value, which gives null if the class keeps it under no such name. */
    Accessor javaValue() {
        for (AnnotatedElement place : places) {
            if (place instanceof Field field && field.trySetAccessible()) {
                return owner -> ReflectionUtils.getField(field, owner);
            }
        }
        for (AnnotatedElement place : places) {
            if (place instanceof Method getter && getter.trySetAccessible()) {
                return owner -> ReflectionUtils.invokeMethod(getter, owner);
            }
        }
        return owner -> null;
    }
}
