package dev.nexus.client.internal.manifest;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type at one place.
 *
 * @param kind {@code primitive}, {@code array}, {@code map}, {@code ref}, {@code object} or {@code any}
 * @param primitive {@code string}, {@code integer}, {@code number} or {@code boolean}
 * @param format narrows a primitive: {@code int32}, {@code int64}, {@code big-integer}, {@code double},
 *     {@code decimal}, {@code uuid}, {@code uri}, {@code date}, {@code time}, {@code local-time}, {@code date-time},
 *     {@code local-date-time}, {@code duration} or {@code byte} (Base64). With the kind {@code any}, {@code binary} is
 *     a file.
 * @param of an array's element or a map's value
 * @param optional whether the value may be null
 * @param values the only numbers that it can be; in {@code keyOf}, the only keys of the map, each of which may be
 *     missing
 */
public record TypeRef(
        String kind,
        @Nullable String primitive,
        @Nullable String format,
        @Nullable String ref,
        @Nullable TypeRef of,
        @Nullable TypeRef keyOf,
        @Nullable Definition object,
        boolean optional,
        @Nullable List<Object> values) {

    public TypeRef(
            String kind,
            @Nullable String primitive,
            @Nullable String format,
            @Nullable String ref,
            @Nullable TypeRef of,
            @Nullable TypeRef keyOf,
            @Nullable Definition object,
            boolean optional) {
        this(kind, primitive, format, ref, of, keyOf, object, optional, null);
    }

    /** Returns the keys that a map can have, or null if it can have any. */
    public @Nullable List<Object> keys() {
        return keyOf == null ? null : keyOf.values();
    }

    /** Narrows the type to some values, unless there are none. */
    TypeRef only(List<?> values) {
        return values.isEmpty()
                ? this
                : new TypeRef(kind, primitive, format, ref, of, keyOf, object, optional, List.copyOf(values));
    }

    TypeRef notNull() {
        return new TypeRef(kind, primitive, format, ref, of, keyOf, object, false, values);
    }

    static TypeRef primitive(String primitive, @Nullable String format, boolean optional) {
        return new TypeRef("primitive", primitive, format, null, null, null, null, optional);
    }

    static TypeRef any(@Nullable String format, boolean optional) {
        return new TypeRef("any", null, format, null, null, null, null, optional);
    }

    static TypeRef array(TypeRef element, boolean optional) {
        return new TypeRef("array", null, null, null, element, null, null, optional);
    }

    static TypeRef map(TypeRef value, List<String> keys, boolean optional) {
        return new TypeRef(
                "map", null, null, null, value, primitive("string", null, false).only(keys), null, optional);
    }

    static TypeRef ref(String name, boolean optional) {
        return new TypeRef("ref", null, null, name, null, null, null, optional);
    }

    static TypeRef object(List<Member> fields, boolean open) {
        return new TypeRef(
                "object",
                null,
                null,
                null,
                null,
                null,
                new Definition(null, null, fields, null, null, null, open, null),
                false);
    }
}
