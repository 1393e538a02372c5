package dev.nexus.core.binding;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.web.ErrorResponse;
import tools.jackson.databind.JsonNode;

/** Reads and prints the values of one parameter or property as a controller does, an item at a time. */
public record TextReader(ConversionService service, TypeDescriptor item) {

    static final TypeDescriptor TEXT = TypeDescriptor.valueOf(String.class);

    /** Looks through a wrapper and a list, and keeps the annotations, which give the format. */
    public static TextReader of(ConversionService service, TypeDescriptor declared) {
        TypeDescriptor held = declared;
        if (List.of(Optional.class, Omittable.class, AtomicReference.class).contains(declared.getType())) {
            held = new TypeDescriptor(declared.getResolvableType().getGeneric(0), null, declared.getAnnotations());
        }
        TypeDescriptor element = held.isCollection() || held.isArray() ? held.getElementTypeDescriptor() : null;
        return new TextReader(service, element != null ? element : held);
    }

    boolean canRead() {
        return service.canConvert(TEXT, item);
    }

    /** Throws {@link Unreadable} for text that is no such value. A failure that has a code of its own is thrown on. */
    @Nullable
    Object read(String text) {
        try {
            return service.convert(text, TEXT, item);
        } catch (ConversionException | IllegalArgumentException e) {
            Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
            if (cause instanceof RuntimeException own
                    && (own instanceof ErrorResponse
                            || (own instanceof NexusException coded && coded.code() != ErrorCode.INVALID_INPUT))) {
                throw own;
            }
            throw new Unreadable(cause instanceof NexusException ? String.valueOf(cause.getMessage()) : "is not valid");
        }
    }

    /** Also takes the number that a caller sends for a parameter with a number format. */
    @Nullable
    Object read(JsonNode json) {
        if (json.isString() || !Number.class.isAssignableFrom(item.getObjectType())) {
            return read(json.asString());
        }
        try {
            return service.convert(json.decimalValue(), item.getObjectType());
        } catch (ConversionException e) {
            throw new Unreadable("is out of range");
        }
    }

    /** Returns the text that reads as this item again, or null if there is none. */
    public @Nullable String print(Object value) {
        try {
            String text =
                    service.canConvert(item, TEXT) ? (String) service.convert(value, item, TEXT) : value.toString();
            return text != null && isSame(value, read(text)) ? text : null;
        } catch (ConversionException | Unreadable e) {
            return null;
        }
    }

    @SuppressWarnings("unchecked")
    private static boolean isSame(Object value, @Nullable Object again) {
        return (value instanceof Comparable<?> && value.getClass().isInstance(again))
                ? ((Comparable<Object>) value).compareTo(again) == 0
                : value.equals(again);
    }

    /** Its message is fit for the caller. */
    static final class Unreadable extends RuntimeException {

        Unreadable(String message) {
            super(message, null, false, false);
        }
    }
}
