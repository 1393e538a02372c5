package dev.nexus.core.types;

import java.math.BigDecimal;
import java.util.List;

/**
 * A type at one place, such as a property or a list's element, with whether it may be null there.
 *
 * @param numbers for an enum whose constants are numbers, those numbers; otherwise empty
 */
public record TypeUse(WireType type, boolean nullable, List<BigDecimal> numbers) {

    public TypeUse(WireType type, boolean nullable) {
        this(type, nullable, List.of());
    }

    public TypeUse orNull() {
        return withNullable(true);
    }

    public TypeUse withNullable(boolean nullable) {
        return new TypeUse(type, nullable, numbers);
    }
}
