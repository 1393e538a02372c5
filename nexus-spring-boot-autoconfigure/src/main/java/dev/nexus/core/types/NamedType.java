package dev.nexus.core.types;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A type that schemas define once and refer to by name. */
public sealed interface NamedType {

    String name();

    Class<?> javaClass();

    Documentation documentation();

    /** Names the case, for a switch expression that needs no data or must not allocate. */
    Kind kind();

    /** Applies the function of this case. */
    default <R extends @Nullable Object> R match(
            Function<ObjectType, R> object, Function<EnumType, R> enumeration, Function<UnionType, R> union) {
        return switch (kind()) {
            case OBJECT -> object.apply((ObjectType) this);
            case ENUM -> enumeration.apply((EnumType) this);
            case UNION -> union.apply((UnionType) this);
        };
    }

    /** Runs the action of this case. */
    default void visit(Consumer<ObjectType> object, Consumer<EnumType> enumeration, Consumer<UnionType> union) {
        Runnable action = switch (kind()) {
            case OBJECT -> () -> object.accept((ObjectType) this);
            case ENUM -> () -> enumeration.accept((EnumType) this);
            case UNION -> () -> union.accept((UnionType) this);
        };
        action.run();
    }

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

        @Override
        public Kind kind() {
            return Kind.OBJECT;
        }
    }

    /** An enum whose constants are written as strings. */
    record EnumType(String name, Class<?> javaClass, Documentation documentation, List<Constant> constants)
            implements NamedType {

        @Override
        public Kind kind() {
            return Kind.ENUM;
        }
    }

    /** A sealed or polymorphic type. Each variant is an {@link ObjectType}, and they are sorted by name. */
    record UnionType(String name, Class<?> javaClass, Documentation documentation, List<WireType.Ref> variants)
            implements NamedType {

        @Override
        public Kind kind() {
            return Kind.UNION;
        }
    }

    /** One constant of an enum, and the string that stands for it. */
    record Constant(String wireValue, String javaName, Documentation documentation) {}

    /**
     * The mark of one variant.
     *
     * @param property the property that holds the value; null if the value is the only key of a wrapping object
     */
    record Tag(@Nullable String property, String value) {}

    /** One constant for each case. */
    enum Kind {
        OBJECT,
        ENUM,
        UNION
    }
}
