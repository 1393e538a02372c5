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
        if (type instanceof Scalar scalar) {
            return scalar == Scalar.JSON ? "is not valid" : "must be " + scalar.expectation();
        }
        if (type instanceof WireType.ListOf) {
            return "must be a list";
        }
        if (type instanceof WireType.Ref ref && types.resolve(ref) instanceof NamedType.EnumType constants) {
            return oneOf(constants.constants().stream()
                    .map(NamedType.Constant::wireValue)
                    .toList());
        }
        return "must be an object";
    }

    static String oneOf(List<String> values) {
        return "must be one of " + String.join(", ", values.subList(0, Math.min(values.size(), MAX_LISTED)))
                + (values.size() > MAX_LISTED ? " and others" : "");
    }
}
