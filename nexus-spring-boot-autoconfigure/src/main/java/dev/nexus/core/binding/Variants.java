package dev.nexus.core.binding;

import dev.nexus.core.types.Direction;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Tells which object type a JSON object or a Java value is of. */
final class Variants {

    private final Map<WireType.Ref, List<NamedType.ObjectType>> shapes = new HashMap<>();

    Variants(WireTypes types) {
        for (NamedType type : types.all(Direction.INPUT)) {
            WireType.Ref ref = new WireType.Ref(type.name(), Direction.INPUT);
            shapes.put(ref, types.shapes(ref));
        }
    }

    /** Returns the object types that a value of this type may have; none for a scalar, enum, list or map. */
    List<NamedType.ObjectType> of(WireType type) {
        return type instanceof WireType.Ref ref ? shapes.getOrDefault(ref, List.of()) : List.of();
    }

    boolean isEnum(WireType type) {
        return type instanceof WireType.Ref && of(type).isEmpty();
    }

    /** Returns null if the object's tag names no variant, or if only Jackson can deduce it. */
    NamedType.@Nullable ObjectType ofJson(WireType type, JsonNode object) {
        for (NamedType.ObjectType shape : of(type)) {
            NamedType.Tag tag = shape.tag();
            boolean matches = tag == null
                    ? of(type).size() == 1
                    : tag.property() == null
                            ? object.has(tag.value())
                            : tag.value().equals(object.path(tag.property()).stringValue(null));
            if (matches) {
                return shape;
            }
        }
        return null;
    }

    /** Returns the key of the object that wraps a variant's properties, if there is one. */
    static @Nullable String wrapperKey(NamedType.ObjectType shape) {
        return shape.tag() != null && shape.tag().property() == null
                ? shape.tag().value()
                : null;
    }

    NamedType.@Nullable ObjectType ofJava(WireType type, Object value) {
        NamedType.ObjectType nearest = null;
        for (NamedType.ObjectType shape : of(type)) {
            if (shape.javaClass().isInstance(value)
                    && (nearest == null || nearest.javaClass().isAssignableFrom(shape.javaClass()))) {
                nearest = shape;
            }
        }
        return nearest;
    }
}
