package dev.nexus.core.types;

import dev.nexus.core.json.Substitutes;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;

/** Gets one value from another. */
@FunctionalInterface
public interface Accessor {

    Accessor IDENTITY = source -> source;

    @Nullable
    Object get(Object source);

    /** Gives the object that is written for a value of this type, such as the entity behind a proxy. */
    static Accessor substituting(JavaType declared) {
        UnaryOperator<Object> substitution = Substitutes.of(declared);
        return substitution == null ? IDENTITY : substitution::apply;
    }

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
