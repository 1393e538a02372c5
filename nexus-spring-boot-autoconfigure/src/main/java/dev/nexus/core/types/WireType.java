package dev.nexus.core.types;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The shape of a JSON value. */
public sealed interface WireType permits Scalar, WireType.ListOf, WireType.MapOf, WireType.Ref {

    /** Names the case, for a switch expression that needs no data or must not allocate. */
    Kind kind();

    /** Applies the function of this case. */
    default <R extends @Nullable Object> R match(
            Function<Scalar, R> scalar, Function<ListOf, R> list, Function<MapOf, R> map, Function<Ref, R> ref) {
        return switch (kind()) {
            case SCALAR -> scalar.apply((Scalar) this);
            case LIST -> list.apply((ListOf) this);
            case MAP -> map.apply((MapOf) this);
            case REF -> ref.apply((Ref) this);
        };
    }

    /** Runs the action of this case. */
    default void visit(Consumer<Scalar> scalar, Consumer<ListOf> list, Consumer<MapOf> map, Consumer<Ref> ref) {
        Runnable action = switch (kind()) {
            case SCALAR -> () -> scalar.accept((Scalar) this);
            case LIST -> () -> list.accept((ListOf) this);
            case MAP -> () -> map.accept((MapOf) this);
            case REF -> () -> ref.accept((Ref) this);
        };
        action.run();
    }

    /** Returns the type of a list's elements or a map's values, and null for what is neither. */
    default @Nullable WireType content() {
        return switch (kind()) {
            case LIST -> ((ListOf) this).element().type();
            case MAP -> ((MapOf) this).value().type();
            case SCALAR, REF -> null;
        };
    }

    /** Returns the type that is left when every list and map is opened. */
    default WireType innermost() {
        WireType content = content();
        return content == null ? this : content.innermost();
    }

    /** An array. */
    record ListOf(TypeUse element) implements WireType {

        @Override
        public Kind kind() {
            return Kind.LIST;
        }
    }

    /**
     * An object whose keys are data.
     *
     * @param keys the keys that it can have, each of which may be missing; empty if it can have any
     */
    record MapOf(TypeUse value, List<String> keys) implements WireType {

        public MapOf(TypeUse value) {
            this(value, List.of());
        }

        @Override
        public Kind kind() {
            return Kind.MAP;
        }
    }

    /** A named type, which {@link WireTypes#resolve} finds. The indirection lets types be recursive. */
    record Ref(String name, Direction direction) implements WireType {

        @Override
        public Kind kind() {
            return Kind.REF;
        }
    }

    /** One constant for each case. */
    enum Kind {
        SCALAR,
        LIST,
        MAP,
        REF
    }
}
