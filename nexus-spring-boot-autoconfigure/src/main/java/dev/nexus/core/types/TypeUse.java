package dev.nexus.core.types;

/** A type at one place, such as a property or a list's element, with whether it may be null there. */
public record TypeUse(WireType type, boolean nullable) {

    public TypeUse orNull() {
        return new TypeUse(type, true);
    }
}
