package dev.nexus.core.binding;

import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.List;

/** Says what a value must be, in the terms of the wire and never those of Java. */
final class Expectations {

    private static final int MAX_LISTED = 30;

    private final WireTypes types;

    Expectations(WireTypes types) {
        this.types = types;
    }

    String of(WireType type) {
        NamedType.EnumType constants = types.asEnum(type);
        return type.match(
                scalar -> scalar == Scalar.JSON ? "is not valid" : "must be " + scalar.expectation(),
                list -> "must be a list",
                map -> "must be an object",
                ref -> constants == null
                        ? "must be an object"
                        : oneOf(constants.constants().stream()
                                .map(NamedType.Constant::wireValue)
                                .toList()));
    }

    static String oneOf(List<String> values) {
        return "must be one of " + String.join(", ", values.subList(0, Math.min(values.size(), MAX_LISTED)))
                + (values.size() > MAX_LISTED ? " and others" : "");
    }
}
