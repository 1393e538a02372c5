package dev.nexus.core.binding;

import dev.nexus.Omittable;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.types.Containers;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/**
 * Finds the application's objects that the wire types do not show the parts of: those read from a scalar or by a
 * deserializer of their own, and the keys of maps. They may have constraints too.
 *
 * @param described the classes whose properties the wire types do show
 */
record OpaqueValues(Set<Class<?>> described) {

    private static final int MAX_DEPTH = 8;

    boolean mayBeIn(ResolvableType type) {
        return mayBeIn(type, 0);
    }

    private boolean mayBeIn(ResolvableType type, int depth) {
        if (type.isArray()) {
            return mayBeIn(type.getComponentType(), depth);
        }
        return isOpaque(type.toClass())
                || (depth < MAX_DEPTH
                        && !described.contains(type.toClass())
                        && Stream.of(type.getGenerics()).anyMatch(inner -> mayBeIn(inner, depth + 1)));
    }

    private boolean isOpaque(Class<?> type) {
        return !type.isPrimitive()
                && !Enum.class.isAssignableFrom(type)
                && DefinedBean.isApplicationClass(type)
                && type != Omittable.class
                && !described.contains(type);
    }

    /** With {@code all}, it also visits the objects of a class that is described elsewhere. */
    void visit(@Nullable Object held, WirePath path, boolean all, BiConsumer<Object, WirePath> visitor) {
        Object value = held == null ? null : Containers.unwrap(held);
        if (value == null) {
            return;
        }
        if (!value.getClass().isArray() && (isOpaque(value.getClass()) || (all && !(value instanceof Iterable)))) {
            visitor.accept(value, path);
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> {
                WirePath inside = path.key(String.valueOf(key));
                visit(key, inside, true, visitor);
                visit(entry, inside, all, visitor);
            });
        } else if (value instanceof Collection<?> || value instanceof Object[]) {
            int index = 0;
            for (Object element : Containers.elements(value)) {
                visit(element, path.element(index++), all, visitor);
            }
        }
    }
}
