package dev.nexus.core.types;

import java.beans.PropertyDescriptor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ReflectionUtils;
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
        String javaName = definition != null ? definition.getInternalName() : wireName;
        Class<?> owner = bean.getBeanClass();
        Set<AnnotatedElement> places = new LinkedHashSet<>();
        PropertyDescriptor descriptor = BeanUtils.getPropertyDescriptor(owner, javaName);
        if (descriptor != null && descriptor.getReadMethod() != null) {
            places.add(descriptor.getReadMethod());
        }
        Field field = ReflectionUtils.findField(owner, javaName);
        if (field != null && !Modifier.isStatic(field.getModifiers())) {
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

    Declaration declaration() {
        return Declaration.of(places);
    }

    boolean hasField() {
        return places.stream().anyMatch(Field.class::isInstance);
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
