package dev.nexus.core.types;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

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

    /** Describes values of a declared type, some of which may be written as another object. */
    Described withSubstitutes(JavaType declared) {
        return after(Accessor.substituting(declared));
    }

    /** Describes the values that {@code first} turns into these. */
    Described after(Accessor first) {
        return first.equals(Accessor.IDENTITY) ? this : new Described(use, first.then(view));
    }

    /** Describes a list of these values, which is never null itself. */
    public Described inList() {
        return new Described(new TypeUse(new WireType.ListOf(use), false), this::viewAll);
    }

    private Object viewAll(Object container) {
        if (container instanceof List<?> list && view.equals(Accessor.IDENTITY)) {
            // A lazy list that cannot load must fail here, where the transport knows the field.
            return new ArrayList<>(list);
        }
        List<@Nullable Object> views = new ArrayList<>();
        Containers.elements(container).forEach(value -> views.add(value == null ? null : view.get(value)));
        return views;
    }
}
