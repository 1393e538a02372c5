package dev.nexus.core.types;

import java.util.List;

/** The shape of a JSON value. */
public sealed interface WireType permits Scalar, WireType.ListOf, WireType.MapOf, WireType.Ref {

    /** An array. */
    record ListOf(TypeUse element) implements WireType {}

    /**
     * An object whose keys are data.
     *
     * @param keys the keys that it can have, each of which may be missing; empty if it can have any
     */
    record MapOf(TypeUse value, List<String> keys) implements WireType {

        public MapOf(TypeUse value) {
            this(value, List.of());
        }
    }

    /** A named type, which {@link WireTypes#resolve} finds. The indirection lets types be recursive. */
    record Ref(String name, Direction direction) implements WireType {}
}
