package dev.nexus.core.types;

/** The shape of a JSON value. */
public sealed interface WireType permits Scalar, WireType.ListOf, WireType.MapOf, WireType.Ref {

    /** An array. */
    record ListOf(TypeUse element) implements WireType {}

    /** An object with any keys. */
    record MapOf(TypeUse value) implements WireType {}

    /** A named type, which {@link WireTypes#resolve} finds. The indirection lets types be recursive. */
    record Ref(String name, Direction direction) implements WireType {}
}
