package dev.nexus.core.types;

import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.util.NameTransformer;

/**
 * Where a bean's properties land: directly in an object, or unwrapped into a holder under changed names.
 *
 * @param bean gets the bean from the outermost object
 * @param nullable whether the bean may be missing, and all its properties with it
 */
record Nesting(NameTransformer names, List<String> javaPath, Accessor bean, boolean nullable) {

    static final Nesting NONE = new Nesting(NameTransformer.NOP, List.of(), Accessor.IDENTITY, false);

    private static final int MAX_DEPTH = 16;

    Nesting unwrap(JavaType type, NameTransformer inner, String javaName, Accessor value, boolean mayBeNull) {
        if (javaPath.size() == MAX_DEPTH) {
            throw new UndescribableTypeException(type, "it is unwrapped into itself", "Remove @JsonUnwrapped.");
        }
        return new Nesting(
                NameTransformer.chainedTransformer(names, inner),
                pathTo(javaName),
                reach(value.then(Accessor.substituting(type))),
                nullable || mayBeNull);
    }

    Nesting withoutNames() {
        return new Nesting(NameTransformer.NOP, javaPath, bean, nullable);
    }

    List<String> pathTo(String javaName) {
        return Stream.concat(javaPath.stream(), Stream.of(javaName)).toList();
    }

    Accessor reach(Accessor value) {
        return javaPath.isEmpty() ? value : bean.then(value);
    }
}
