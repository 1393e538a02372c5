package dev.nexus.core.types;

import org.jspecify.annotations.Nullable;

/** Gets one value from another. */
@FunctionalInterface
public interface Accessor {

    Accessor IDENTITY = source -> source;

    @Nullable
    Object get(Object source);

    /** Applies {@code next} to this accessor's result, unless that is null. */
    default Accessor then(Accessor next) {
        if (next.equals(IDENTITY)) {
            return this;
        }
        return source -> {
            Object value = get(source);
            return value == null ? null : next.get(value);
        };
    }
}
