package dev.nexus.core.types;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type that schemas define once and refer to by name. */
public sealed interface NamedType {

    String name();

    Class<?> javaClass();

    Documentation documentation();

    /**
     * A record or a bean.
     *
     * @param tag how Jackson marks this class as one of a hierarchy, if it does
     * @param open whether there can be further properties, from {@code @JsonAnyGetter} or {@code @JsonAnySetter}
     */
    record ObjectType(
            String name,
            Class<?> javaClass,
            Documentation documentation,
            List<Property> properties,
            @Nullable Tag tag,
            boolean open)
            implements NamedType {

        public @Nullable Property property(String wireName) {
            for (Property property : properties) {
                if (property.name().equals(wireName)) {
                    return property;
                }
            }
            return null;
        }
    }

    /** An enum whose constants are written as strings. */
    record EnumType(String name, Class<?> javaClass, Documentation documentation, List<Constant> constants)
            implements NamedType {}

    /** A sealed or polymorphic type. Each variant is an {@link ObjectType}, and they are sorted by name. */
    record UnionType(String name, Class<?> javaClass, Documentation documentation, List<WireType.Ref> variants)
            implements NamedType {}

    /** One constant of an enum, and the string that stands for it. */
    record Constant(String wireValue, String javaName, Documentation documentation) {}

    /**
     * The mark of one variant.
     *
     * @param property the property that holds the value; null if the value is the only key of a wrapping object
     */
    record Tag(@Nullable String property, String value) {}
}
