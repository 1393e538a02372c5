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
 */
public record TypeRef(
        String kind,
        @Nullable String primitive,
        @Nullable String format,
        @Nullable String ref,
        @Nullable TypeRef of,
        @Nullable TypeRef keyOf,
        @Nullable Definition object,
        boolean optional) {

    static TypeRef primitive(String primitive, @Nullable String format, boolean optional) {
        return new TypeRef("primitive", primitive, format, null, null, null, null, optional);
    }

    static TypeRef any(@Nullable String format, boolean optional) {
        return new TypeRef("any", null, format, null, null, null, null, optional);
    }

    static TypeRef array(TypeRef element, boolean optional) {
        return new TypeRef("array", null, null, null, element, null, null, optional);
    }

    static TypeRef map(TypeRef value, boolean optional) {
        return new TypeRef("map", null, null, null, value, primitive("string", null, false), null, optional);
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
