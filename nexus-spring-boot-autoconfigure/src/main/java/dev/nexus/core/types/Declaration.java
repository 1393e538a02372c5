package dev.nexus.core.types;

import dev.nexus.Arg;
import dev.nexus.Omittable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.groups.Default;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * What the source code says about a value beyond its Java type: nullness, constraints and documentation. A property is
 * declared in several places (field, accessor, constructor parameter), and all of them count.
 */
public final class Declaration {

    /** For a value that has no declaration of its own, such as an event's payload class. */
    public static final Declaration NOT_NULL = new Declaration(List.of(), List.of(), true);

    private final List<AnnotatedType> types;
    private final List<Annotation> annotations;
    private final boolean nullMarked;
    private final List<Class<?>> groups;

    private Declaration(List<AnnotatedType> types, List<Annotation> declared, boolean nullMarked) {
        this(types, declared, nullMarked, List.of(Default.class));
    }

    private Declaration(
            List<AnnotatedType> types, List<Annotation> declared, boolean nullMarked, List<Class<?>> groups) {
        this.groups = groups;
        this.types = types;
        this.annotations = Stream.concat(
                        declared.stream(), types.stream().flatMap(type -> Stream.of(type.getAnnotations())))
                .toList();
        this.nullMarked = nullMarked;
    }

    /** Reads fields, getters (for their result) and parameters that all declare one value. */
    public static Declaration of(List<? extends AnnotatedElement> places) {
        List<AnnotatedType> types = new ArrayList<>();
        List<Annotation> annotations = new ArrayList<>();
        boolean nullMarked = false;
        for (AnnotatedElement place : places) {
            annotations.addAll(List.of(place.getAnnotations()));
            if (place instanceof Field field) {
                types.add(field.getAnnotatedType());
                nullMarked |= isNullMarked(field.getDeclaringClass());
            } else if (place instanceof Method method) {
                types.add(method.getAnnotatedReturnType());
                nullMarked |= isNullMarked(method);
            } else if (place instanceof java.lang.reflect.Parameter parameter) {
                types.add(parameter.getAnnotatedType());
                nullMarked |= isNullMarked(parameter.getDeclaringExecutable());
            }
        }
        return new Declaration(types, annotations, nullMarked);
    }

    private static boolean isNullMarked(AnnotatedElement scope) {
        if (scope.isAnnotationPresent(NullMarked.class) || scope.isAnnotationPresent(NullUnmarked.class)) {
            return scope.isAnnotationPresent(NullMarked.class);
        }
        if (scope instanceof Executable executable) {
            return isNullMarked(executable.getDeclaringClass());
        }
        if (scope instanceof Class<?> type) {
            return type.getEnclosingClass() != null
                    ? isNullMarked(type.getEnclosingClass())
                    : type.getPackage().isAnnotationPresent(NullMarked.class)
                            || type.getModule().isAnnotationPresent(NullMarked.class);
        }
        return false;
    }

    /** Returns it as these validation groups see it: with their constraints, as if those were the default's. */
    public Declaration in(List<Class<?>> groups) {
        return new Declaration(types, annotations, nullMarked, groups);
    }

    /** Returns the declaration of what a container holds: its last type argument, or an array's component. */
    public Declaration content() {
        List<AnnotatedType> contents = new ArrayList<>();
        for (AnnotatedType type : types) {
            if (type instanceof AnnotatedArrayType array) {
                contents.add(array.getAnnotatedGenericComponentType());
            } else if (type instanceof AnnotatedParameterizedType generic
                    && generic.getAnnotatedActualTypeArguments().length > 0) {
                AnnotatedType[] arguments = generic.getAnnotatedActualTypeArguments();
                AnnotatedType last = arguments[arguments.length - 1];
                contents.add(
                        last instanceof AnnotatedWildcardType wildcard ? wildcard.getAnnotatedUpperBounds()[0] : last);
            }
        }
        return new Declaration(contents, List.of(), nullMarked);
    }

    /** Tells whether a reference that is declared like this may be null. */
    public boolean nullable() {
        if (constrainedNotNull()) {
            return false;
        }
        if (explicitlyNullable()) {
            return true;
        }
        return !nullMarked && find(NonNull.class) == null;
    }

    /** Tells whether any library's {@code @Nullable} is there, or on the bound of the type variable that is used. */
    public boolean explicitlyNullable() {
        Stream<Annotation> onBounds = types.stream()
                .filter(type -> type.getType() instanceof TypeVariable<?>)
                .flatMap(type -> Stream.of(((TypeVariable<?>) type.getType()).getAnnotatedBounds()))
                .flatMap(bound -> Stream.of(bound.getAnnotations()));
        return Stream.concat(annotations.stream(), onBounds)
                .anyMatch(annotation ->
                        annotation.annotationType().getSimpleName().equals("Nullable"));
    }

    public boolean constrainedNotNull() {
        return annotations.stream()
                .filter(annotation -> annotation instanceof NotNull
                        || annotation instanceof NotBlank
                        || annotation instanceof NotEmpty)
                .anyMatch(annotation -> Limits.isInAny(annotation, groups));
    }

    public List<Annotation> annotations() {
        return annotations;
    }

    public <A extends Annotation> @Nullable A find(Class<A> kind) {
        return annotations.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst()
                .orElse(null);
    }

    /** Returns the text of {@code @Arg(defaultValue)}. */
    public @Nullable String defaultValue() {
        Arg arg = find(Arg.class);
        return arg == null || arg.defaultValue().equals(Arg.NO_DEFAULT) ? null : arg.defaultValue();
    }

    public Documentation documentation() {
        Documentation about = Documentation.of(annotations);
        boolean wrapper = types.stream()
                .map(type -> ResolvableType.forType(type.getType()).toClass())
                .anyMatch(type -> type == Optional.class || type == Omittable.class);
        List<Annotation> constraints = wrapper
                ? Stream.concat(annotations.stream(), content().annotations.stream())
                        .toList()
                : annotations;
        return new Documentation(about.description(), about.deprecation(), Limits.of(constraints, groups));
    }
}
