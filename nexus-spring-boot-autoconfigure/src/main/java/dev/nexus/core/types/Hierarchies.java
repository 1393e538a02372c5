package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.jsontype.TypeSerializer;

/** Finds the variants of sealed and polymorphic types, and the tags that Jackson tells them apart by. */
final class Hierarchies {

    private final SerializationContext context;
    private final TypeRegistry registry;

    Hierarchies(SerializationContext context, TypeRegistry registry) {
        this.context = context;
        this.registry = registry;
    }

    boolean hasTypeInfo(JavaType type) {
        JsonTypeInfo.Value info = context.getAnnotationIntrospector()
                .findPolymorphicTypeInfo(context.getConfig(), context.introspectClassAnnotations(type));
        return info != null && info.getIdType() != JsonTypeInfo.Id.NONE;
    }

    /** Returns the concrete classes that a value of this type may have; none if the type is not a hierarchy. */
    List<JavaType> variants(JavaType type) {
        Class<?> base = type.getRawClass();
        Set<Class<?>> classes = new LinkedHashSet<>();
        if (hasTypeInfo(type)) {
            context.getConfig()
                    .getSubtypeResolver()
                    .collectAndResolveSubtypesByClass(context.getConfig(), context.introspectClassAnnotations(type))
                    .forEach(subtype -> classes.add(subtype.getType()));
        }
        addPermitted(base, classes);
        classes.removeIf(subtype ->
                !base.isAssignableFrom(subtype) || (Modifier.isAbstract(subtype.getModifiers()) && !subtype.isEnum()));
        if (classes.isEmpty() && hasTypeInfo(type)) {
            throw new UndescribableTypeException(
                    type, "its subtypes are unknown", "Seal it, or list them with @JsonSubTypes.");
        }
        if (classes.equals(Set.of(base))) {
            return List.of();
        }
        return classes.stream()
                .map(subtype -> context.getTypeFactory().constructSpecializedType(type, subtype))
                .toList();
    }

    private static void addPermitted(Class<?> type, Set<Class<?>> classes) {
        classes.add(type);
        if (type.isSealed() && !type.isEnum()) {
            Stream.of(type.getPermittedSubclasses()).forEach(subtype -> addPermitted(subtype, classes));
        }
    }

    /** Defines a union. A base class that has instances of its own is the variant {@code <Name>Base}. */
    WireType.Ref union(
            JavaType type,
            List<JavaType> variants,
            Direction direction,
            BiFunction<JavaType, String, WireType.Ref> object) {
        return registry.define(
                type,
                "",
                direction,
                name -> new NamedType.UnionType(
                        name,
                        type.getRawClass(),
                        Documentation.of(type.getRawClass()),
                        variants.stream()
                                .map(variant ->
                                        object.apply(variant, variants(variant).isEmpty() ? "" : "Base"))
                                .sorted(Comparator.comparing(WireType.Ref::name))
                                .toList()));
    }

    NamedType.@Nullable Tag tag(JavaType type) {
        TypeSerializer types = context.findTypeSerializer(type);
        if (types == null || types.getTypeIdResolver() == null) {
            return null;
        }
        String value = types.getTypeIdResolver().idFromValueAndType(context, null, type.getRawClass());
        return switch (types.getTypeInclusion()) {
            case PROPERTY, EXISTING_PROPERTY -> new NamedType.Tag(types.getPropertyName(), value);
            case WRAPPER_OBJECT -> new NamedType.Tag(null, value);
            default ->
                throw new UndescribableTypeException(
                        type,
                        "its type id is included as " + types.getTypeInclusion(),
                        "Include it as PROPERTY, EXISTING_PROPERTY or WRAPPER_OBJECT.");
        };
    }

    /** Refuses type information on a property, which would give its class a second shape. */
    void checkNoTypeInfo(BeanProperty property) {
        JsonTypeInfo info = property.getAnnotation(JsonTypeInfo.class);
        if (info != null) {
            throw new UndescribableTypeException(
                    property.getType(), "@JsonTypeInfo is on the property", "Move @JsonTypeInfo to the type.");
        }
    }
}
