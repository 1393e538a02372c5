package dev.nexus.core.catalog;

import dev.nexus.Identity;
import dev.nexus.core.habits.Place;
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

    /** Returns the argument that is the whole body of a request, if the body is not an object of the arguments. */
    public Slot.@Nullable Named body() {
        return slots(Slot.Named.class).stream()
                .filter(named -> named.binding().place() == Place.BODY)
                .findFirst()
                .orElse(null);
    }

    /** Returns where in a request an argument belongs, as far as its parameter says. */
    public Place placeOf(String argument) {
        for (Slot slot : slots) {
            Place own = switch (slot.kind()) {
                case NAMED ->
                    ((Slot.Named) slot).argument().name().equals(argument)
                            ? ((Slot.Named) slot).binding().place()
                            : null;
                case COMPOSED ->
                    slot.ownArguments().stream().anyMatch(one -> one.name().equals(argument)) ? Place.QUERY : null;
                case HEADER, FLATTENED, PATCH, UPLOAD, SUPPLIED, OF_CALLER, ALL_HEADERS, PARENT -> null;
            };
            if (own != null) {
                return own;
            }
        }
        Slot.Flattened flattened = flattened();
        return flattened != null && flattened.object().property(argument) != null
                ? flattened.binding().place()
                : Place.ANY;
    }

    /** Tells whether the handler is given who is calling, or something that follows from that. */
    public boolean takesCaller(boolean necessarily) {
        return slots.stream().anyMatch(slot -> switch (slot.kind()) {
            case OF_CALLER -> !(necessarily && ((Slot.OfCaller) slot).optional());
            case SUPPLIED ->
                ((Slot.Supplied) slot).type() == Identity.class && !(necessarily && ((Slot.Supplied) slot).optional());
            case NAMED, HEADER, FLATTENED, COMPOSED, PATCH, UPLOAD, ALL_HEADERS, PARENT -> false;
        });
    }
}
