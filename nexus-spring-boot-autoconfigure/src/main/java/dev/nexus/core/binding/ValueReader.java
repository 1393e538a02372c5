package dev.nexus.core.binding;

import dev.nexus.ErrorCode;
import dev.nexus.NexusException;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.WireType;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.PropertyBindingException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads one parameter's JSON with Jackson. Jackson stops at its first complaint, so the value at fault is noted and
 * taken out, and the rest is read again.
 */
final class ValueReader {

    /** How many JSON values may be read again in all, which bounds the work that one bad input causes. */
    private static final int RETRY_BUDGET = 500_000;

    private static final Pattern CLASS_NAME = Pattern.compile("\\w+\\.\\w+\\.[A-Z]");

    private final Function<JsonNode, @Nullable Object> reader;
    private final WireType type;
    private final Variants variants;
    private final Expectations expectations;

    ValueReader(
            Function<JsonNode, @Nullable Object> reader, WireType type, Variants variants, Expectations expectations) {
        this.reader = reader;
        this.type = type;
        this.variants = variants;
        this.expectations = expectations;
    }

    /** Returns the value, which lacks whatever is at fault, or null if nothing could be read. */
    @Nullable
    Object read(JsonNode json, WirePath path, Faults faults) {
        int retries = -1;
        while (true) {
            try {
                return reader.apply(json);
            } catch (InvalidDefinitionException e) {
                throw e;
            } catch (RuntimeException e) {
                retries = retries < 0 ? Math.min(Faults.MAX_PATHS, RETRY_BUDGET / size(json)) : retries - 1;
                if (!takeOut(e, json, path, faults) || retries <= 0) {
                    return null;
                }
            }
        }
    }

    /** Says why a constructor or a setter refused a value. A failure that has a code of its own is thrown on. */
    static String refusalOf(RuntimeException failure) {
        if (failure instanceof NexusException own && own.code() != ErrorCode.INVALID_INPUT) {
            throw own;
        }
        boolean meantForCaller =
                failure instanceof NexusException || failure.getClass() == IllegalArgumentException.class;
        String message = failure.getMessage();
        return meantForCaller && message != null && !CLASS_NAME.matcher(message).find() ? message : "is not valid";
    }

    private static int size(JsonNode json) {
        int size = 1;
        for (JsonNode child : json) {
            size += size(child);
        }
        return size;
    }

    /** Notes the fault, and tells whether another attempt can get further. */
    private boolean takeOut(RuntimeException failure, JsonNode root, WirePath start, Faults faults) {
        Place place = new Place(null, root, type, start);
        if (failure instanceof JacksonException jackson) {
            for (JacksonException.Reference step : jackson.getPath()) {
                place = descend(place, step);
            }
        }
        if (failure instanceof InvalidFormatException format
                && place.type() instanceof WireType.MapOf map
                && !map.keys().isEmpty()
                && format.getValue() instanceof String key
                && place.value() instanceof ObjectNode entries
                && entries.remove(key) != null) {
            faults.unreadable(place.path().key(key), "is not a known key: it " + Expectations.oneOf(map.keys()));
            return true;
        }
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        boolean creation = failure instanceof ValueInstantiationException;
        // A constructor that is missing a value which is already reported has nothing to add.
        if (!(creation && !faults.isEmpty() && place.value().isObject())) {
            if (cause instanceof NexusException refusal && refusal.code() != ErrorCode.INVALID_INPUT) {
                throw refusal;
            }
            note(failure, cause, place, faults);
        } else {
            faults.hide(place.path());
        }
        if (place.holder() instanceof ObjectNode object) {
            return object.remove(place.path().key()) != null;
        }
        if (place.holder() instanceof ArrayNode array && !place.value().isNull()) {
            array.setNull(place.path().index());
            return true;
        }
        return false;
    }

    private void note(RuntimeException failure, Throwable cause, Place place, Faults faults) {
        List<NamedType.Tag> tags = variants.of(place.type()).stream()
                .map(NamedType.ObjectType::tag)
                .filter(Objects::nonNull)
                .toList();
        if (failure instanceof InvalidTypeIdException && !tags.isEmpty()) {
            String property = tags.get(0).property();
            faults.unreadable(
                    property == null ? place.path() : place.path().key(property),
                    Expectations.oneOf(tags.stream().map(NamedType.Tag::value).toList()));
            faults.hide(place.path());
        } else {
            faults.unreadable(place.path(), message(failure, cause, place));
        }
    }

    private String message(RuntimeException failure, Throwable cause, Place place) {
        if (failure instanceof PropertyBindingException) {
            return "is not a known property";
        }
        boolean constant = variants.isEnum(place.type());
        boolean fromApplication = cause instanceof NexusException
                || (failure instanceof ValueInstantiationException
                        && cause.getClass() == IllegalArgumentException.class
                        && !constant);
        if (fromApplication
                && cause.getMessage() != null
                && !CLASS_NAME.matcher(cause.getMessage()).find()) {
            return cause.getMessage();
        }
        if (place.type() instanceof Scalar scalar
                && scalar.isInteger()
                && place.value().isNumber()) {
            return "is out of range";
        }
        boolean rightShape = place.value().isContainer()
                || (place.type() == Scalar.STRING && place.value().isString());
        return rightShape ? "is not valid" : expectations.of(place.type());
    }

    /**
     * Follows one step of Jackson's path. A step that is not in the JSON, such as an unwrapped property, is passed
     * over.
     */
    private Place descend(Place place, JacksonException.Reference step) {
        JsonNode holder = place.value();
        WirePath path = place.path();
        String key = step.getPropertyName();
        WireType content = Objects.requireNonNullElse(place.type().content(), Scalar.JSON);
        if (key == null) {
            return holder.has(step.getIndex())
                    ? new Place(holder, holder.get(step.getIndex()), content, path.element(step.getIndex()))
                    : place;
        }
        NamedType.ObjectType shape = variants.ofJson(place.type(), holder);
        String wrapper = shape == null ? null : Variants.wrapperKey(shape);
        if (wrapper != null) {
            holder = holder.path(wrapper);
            path = path.key(wrapper);
        }
        Property property = shape == null ? null : shape.property(key);
        WireType inner = property != null ? property.use().type() : content;
        return holder.has(key) ? new Place(holder, holder.get(key), inner, path.key(key)) : place;
    }

    private record Place(@Nullable JsonNode holder, JsonNode value, WireType type, WirePath path) {}
}
