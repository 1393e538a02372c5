package dev.nexus.core.catalog;

import dev.nexus.core.types.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a handler takes.
 *
 * @param arguments the flat, named set that callers send on every transport
 * @param slots how each Java parameter is filled, in order
 */
public record Signature(List<Property> arguments, List<Slot> slots) {

    public @Nullable Property argument(String name) {
        for (Property argument : arguments) {
            if (argument.name().equals(name)) {
                return argument;
            }
        }
        return null;
    }

    public <S extends Slot> List<S> slots(Class<S> kind) {
        return slots.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Returns the parent parameter, which only a computed field has. */
    public Slot.@Nullable Parent parent() {
        return !slots.isEmpty() && slots.get(0) instanceof Slot.Parent parent ? parent : null;
    }

    public Slot.@Nullable Flattened flattened() {
        return slots(Slot.Flattened.class).stream().findFirst().orElse(null);
    }
}
