package dev.nexus.core.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An output type, with a way to walk its values without writing all of them.
 *
 * @param view turns a Java value into what the type describes. Scalars, enums and maps become the plain JSON values
 *     that Jackson would write ({@code String}, {@code Number}, {@code Boolean}, {@code List}, {@code Map}), lists
 *     become a {@code List} of views, and objects stay Java objects, to be read by their
 *     {@linkplain Property#accessor() properties}.
 */
public record Described(TypeUse use, Accessor view) {

    public Described orNull() {
        return new Described(use.orNull(), view);
    }

    /** Describes a list of these values, which is never null itself. */
    public Described inList() {
        return new Described(new TypeUse(new WireType.ListOf(use), false), this::viewAll);
    }

    private Object viewAll(Object container) {
        if (container instanceof List<?> && view.equals(Accessor.IDENTITY)) {
            return container;
        }
        List<@Nullable Object> views = new ArrayList<>();
        Containers.elements(container).forEach(value -> views.add(value == null ? null : view.get(value)));
        return views;
    }
}
