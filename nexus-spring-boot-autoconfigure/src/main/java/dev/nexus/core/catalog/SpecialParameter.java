package dev.nexus.core.catalog;

import dev.nexus.Transport;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A bean that tells the catalog how to fill parameters whose values are not JSON. */
@FunctionalInterface
public interface SpecialParameter {

    /** Returns null for a parameter that is not of its kind. */
    @Nullable
    Slot read(HandlerParameter parameter);

    /**
     * A type that {@code Origin.supply} provides.
     *
     * @param transports those that can always provide it. On any other, only an optional parameter is allowed.
     */
    static SpecialParameter supplied(Class<?> type, Transport... transports) {
        return supplied(Set.of(type), transports);
    }

    static SpecialParameter supplied(Set<Class<?>> types, Transport... transports) {
        return parameter -> {
            Class<?> type = parameter.heldClass();
            if (!types.contains(type) || parameter.habit() != null) {
                return null;
            }
            boolean optional = parameter.isOptional() || parameter.declaration().explicitlyNullable();
            if (!optional) {
                parameter.requireTransports(
                        type,
                        Set.of(transports),
                        "Make the parameter @Nullable or an Optional, or serve that transport from another method.");
            }
            return new Slot.Supplied(type, parameter.isOptional(), optional);
        };
    }

    /** The type of an uploaded file. */
    static SpecialParameter upload(Class<?> type) {
        return new Uploads(type);
    }
}
