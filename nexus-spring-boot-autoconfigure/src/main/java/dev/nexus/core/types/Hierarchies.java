package dev.nexus.core.types;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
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
        JsonTypeInfo.Value info = typeInfo(type);
        return info != null && info.getIdType() != JsonTypeInfo.Id.NONE;
    }

    private JsonTypeInfo.@Nullable Value typeInfo(JavaType type) {
        return context.getAnnotationIntrospector()
                .findPolymorphicTypeInfo(context.getConfig(), context.introspectClassAnnotations(type));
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
        classes.removeIf(subtype -> !base.isAssignableFrom(subtype));
        List<Class<?>> open = classes.stream()
                .filter(subtype -> isAbstract(subtype) && !subtype.isSealed() && !subtype.equals(base))
                .toList();
        classes.removeIf(Hierarchies::isAbstract);
        for (Class<?> branch : open) {
            if (classes.stream().noneMatch(branch::isAssignableFrom)) {
                throw unknownSubtypes(context.constructType(branch));
            }
        }
        if (classes.isEmpty() && hasTypeInfo(type)) {
            throw unknownSubtypes(type);
        }
        if (classes.equals(Set.of(base))) {
            return List.of();
        }
        return classes.stream()
                .filter(subtype -> mayHave(type, subtype))
                .map(subtype -> specialise(type, subtype))
                .toList();
    }

    /** A subtype may fix other type arguments, and then no value of the type has its class. */
    private boolean mayHave(JavaType type, Class<?> subtype) {
        JavaType[] fixed = context.constructType(subtype).findTypeParameters(type.getRawClass());
        return IntStream.range(0, fixed.length).allMatch(i -> {
            JavaType wanted = type.containedTypeOrUnknown(i);
            return wanted.isTypeOrSubTypeOf(fixed[i].getRawClass())
                    || wanted.isTypeOrSuperTypeOf(fixed[i].getRawClass());
        });
    }

    private JavaType specialise(JavaType type, Class<?> subtype) {
        try {
            return context.getTypeFactory().constructSpecializedType(type, subtype);
        } catch (IllegalArgumentException e) {
            // Jackson wants the arguments to match exactly, which they need not under a wildcard.
            return context.constructType(subtype);
        }
    }

    private static boolean isAbstract(Class<?> type) {
        return Modifier.isAbstract(type.getModifiers()) && !type.isEnum();
    }

    private static UndescribableTypeException unknownSubtypes(JavaType type) {
        return new UndescribableTypeException(
                type, "its subtypes are unknown", "Seal it, or list them with @JsonSubTypes.");
    }

    private static void addPermitted(Class<?> type, Set<Class<?>> classes) {
        classes.add(type);
        if (type.isSealed() && !type.isEnum()) {
            Stream.of(type.getPermittedSubclasses()).forEach(subtype -> addPermitted(subtype, classes));
        }
    }

    /**
     * Defines a union. A base class that has instances of its own is the variant {@code <Name>Base}.
     *
     * @param ignored gives the properties of a variant that are left out at this place
     */
    WireType.Ref union(
            JavaType type,
            List<JavaType> variants,
            Direction direction,
            Function<JavaType, List<String>> ignored,
            BiFunction<JavaType, String, WireType.Ref> object) {
        return registry.define(
                type,
                TypeRegistry.suffixWithout(
                        variants.stream().map(ignored).flatMap(List::stream).toList()),
                direction,
                name -> new NamedType.UnionType(
                        name,
                        type.getRawClass(),
                        Documentation.of(type.getRawClass()),
                        variants.stream()
                                .map(variant -> object.apply(
                                        variant,
                                        (variants(variant).isEmpty() ? "" : "Base")
                                                + TypeRegistry.suffixWithout(ignored.apply(variant))))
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
            case PROPERTY -> new NamedType.Tag(types.getPropertyName(), value);
            case EXISTING_PROPERTY -> new NamedType.Tag(existingProperty(type), value);
            case WRAPPER_OBJECT -> new NamedType.Tag(null, value);
            default ->
                throw new UndescribableTypeException(
                        type,
                        "its type id is included as " + types.getTypeInclusion(),
                        "Include it as PROPERTY, EXISTING_PROPERTY or WRAPPER_OBJECT.");
        };
    }

    /** The type serializer does not write this tag, so it does not tell its name. */
    private String existingProperty(JavaType type) {
        JsonTypeInfo.Value info = typeInfo(type);
        if (info == null) {
            throw new UndescribableTypeException(
                    type, "the property that holds its type id is unknown", "Name it with @JsonTypeInfo.");
        }
        return StringUtils.hasLength(info.getPropertyName())
                ? info.getPropertyName()
                : info.getIdType().getDefaultPropertyName();
    }

    /** Refuses a view that hides the very property which tells the variants apart. */
    void checkTagIsShown(JavaType type, List<Property> shown) {
        Class<?> view = registry.views().chosen();
        TypeSerializer types = view == null ? null : context.findTypeSerializer(type);
        if (view != null && types != null && types.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY) {
            String tag = existingProperty(type);
            if (shown.stream().noneMatch(property -> property.name().equals(tag))) {
                throw new UndescribableTypeException(
                        type,
                        "its type id '%s' is outside the view %s".formatted(tag, view.getName()),
                        "Add that property to the view.");
            }
        }
    }

    /** Refuses to unwrap a hierarchy, whose keys would depend on the value. */
    void checkUnwrappable(JavaType type) {
        if (!variants(type).isEmpty()) {
            throw new UndescribableTypeException(
                    type, "it is unwrapped, but has several shapes", "Remove @JsonUnwrapped.");
        }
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
