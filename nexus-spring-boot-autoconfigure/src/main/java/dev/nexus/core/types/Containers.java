package dev.nexus.core.types;

import dev.nexus.Omittable;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;

/** What Jackson's containers and wrappers hold. */
public final class Containers {

    private Containers() {}

    /** Tells whether the type is a wrapper that is its content on the wire, or null when it is empty. */
    public static boolean isWrapper(JavaType type) {
        return type.hasRawClass(Optional.class)
                || type.hasRawClass(Omittable.class)
                || type.hasRawClass(AtomicReference.class);
    }

    static boolean isOptionalNumber(JavaType type) {
        return type.hasRawClass(OptionalInt.class)
                || type.hasRawClass(OptionalLong.class)
                || type.hasRawClass(OptionalDouble.class);
    }

    static boolean mayBeNullNode(JavaType type) {
        return type.isTypeOrSubTypeOf(JsonNode.class) && type.isTypeOrSuperTypeOf(NullNode.class);
    }

    /** Returns what a wrapper holds, or the value itself if it is none. */
    public static @Nullable Object unwrap(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        }
        if (value instanceof Omittable<?> omittable) {
            return omittable.value();
        }
        return value instanceof AtomicReference<?> reference ? reference.get() : value;
    }

    /** Returns the elements of an array or an iterable. */
    public static Iterable<?> elements(Object container) {
        return container instanceof Iterable<?> iterable
                ? iterable
                : Arrays.asList(ObjectUtils.toObjectArray(container));
    }

    static boolean isList(JavaType type) {
        return type.isArrayType() || type.isTypeOrSubTypeOf(Collection.class) || type.hasRawClass(Iterable.class);
    }

    static JavaType content(JavaType type) {
        return type.getContentType() != null ? type.getContentType() : type.containedTypeOrUnknown(0);
    }

    static boolean nullable(JavaType type, Declaration declaration) {
        return !type.isPrimitive() && (isOptionalNumber(type) || declaration.nullable());
    }
}
