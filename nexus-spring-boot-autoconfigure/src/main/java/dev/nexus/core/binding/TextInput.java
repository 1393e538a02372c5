package dev.nexus.core.binding;

import dev.nexus.NexusException;
import dev.nexus.core.catalog.Signature;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import dev.nexus.core.types.WireTypes;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns text from a path, query, form or header into the JSON that its wire type calls for. Text that does not fit
 * stays text, so that binding reports it with every other fault.
 */
public final class TextInput {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final int MAX_KEY_DEPTH = 32;

    private final WireTypes types;
    private final JsonInput json;

    public TextInput(WireTypes types, JsonInput json) {
        this.types = types;
        this.json = json;
    }

    /**
     * Sets each argument that {@code values} has, over what is there. A key such as {@code address.zip} reaches into an
     * object, and {@code tags[]} with no value is the empty list.
     */
    public void fill(Signature signature, Map<String, List<String>> values, ObjectNode arguments) {
        values.forEach((key, given) -> {
            boolean list = key.endsWith("[]");
            String name = list ? key.substring(0, key.length() - 2) : key;
            List<String> texts = list && given.size() == 1 && !StringUtils.hasLength(given.get(0)) ? List.of() : given;
            if (!put(signature.arguments(), name, texts, arguments, 0) && isOpen(signature) && !texts.isEmpty()) {
                arguments.set(
                        name,
                        convert(
                                texts,
                                texts.size() == 1
                                        ? Scalar.STRING
                                        : new WireType.ListOf(new TypeUse(Scalar.STRING, false))));
            }
        });
    }

    private static boolean isOpen(Signature signature) {
        Slot.Flattened flattened = signature.flattened();
        return flattened != null && flattened.object().open();
    }

    private boolean put(List<Property> properties, String key, List<String> texts, ObjectNode target, int depth) {
        for (Property property : properties) {
            if (property.name().equals(key) || property.aliases().contains(key)) {
                set(target, property.name(), convert(texts, property.use().type()));
                return true;
            }
        }
        for (Property property : properties) {
            if (depth < MAX_KEY_DEPTH
                    && key.startsWith(property.name())
                    && key.startsWith(".", property.name().length())) {
                ObjectNode inner =
                        target.get(property.name()) instanceof ObjectNode existing ? existing : NODES.objectNode();
                if (putInside(
                        property.use().type(), key.substring(property.name().length() + 1), texts, inner, depth + 1)) {
                    target.set(property.name(), inner);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean putInside(WireType type, String key, List<String> texts, ObjectNode target, int depth) {
        if (type instanceof WireType.MapOf map) {
            set(target, key, convert(texts, map.value().type()));
            return true;
        }
        for (NamedType.ObjectType shape : types.shapes(type)) {
            if (shape.tag() != null && key.equals(shape.tag().property())) {
                set(target, key, convert(texts, Scalar.STRING));
                return true;
            }
            if (put(shape.properties(), key, texts, target, depth)) {
                return true;
            }
        }
        return false;
    }

    private static void set(ObjectNode target, String name, JsonNode value) {
        if (!value.isMissingNode()) {
            target.set(name, value);
        }
    }

    /** Converts the text of {@code @Arg(defaultValue)}. */
    public JsonNode defaultValue(String text, WireType type) {
        return type instanceof WireType.ListOf && text.stripLeading().startsWith("[")
                ? parsedOrText(text)
                : convert(List.of(text), type);
    }

    /** Converts the values of one key. The result is the missing node for the empty text of anything but a string. */
    JsonNode convert(List<String> texts, WireType type) {
        if (type instanceof WireType.ListOf list) {
            WireType element = list.element().type();
            if (texts.size() == 1
                    && element != Scalar.STRING
                    && texts.get(0) != null
                    && texts.get(0).startsWith("[")) {
                return parsedOrText(texts.get(0));
            }
            return array(texts.size() == 1 ? items(texts.get(0), element) : texts, element);
        }
        return texts.size() == 1 ? single(texts.get(0), type) : array(texts, type);
    }

    /** Commas part the items of a list, unless an item could have one. */
    private List<String> items(@Nullable String text, WireType element) {
        NamedType.EnumType enumeration = types.asEnum(element);
        boolean whole = switch (element.kind()) {
            case SCALAR -> element == Scalar.STRING || element == Scalar.URI || element == Scalar.JSON;
            case REF ->
                enumeration == null
                        || enumeration.constants().stream()
                                .anyMatch(constant -> constant.wireValue().contains(","));
            case LIST, MAP -> true;
        };
        return text == null || whole
                ? Collections.singletonList(text)
                : List.of(StringUtils.commaDelimitedListToStringArray(text));
    }

    private ArrayNode array(List<String> texts, WireType element) {
        ArrayNode array = NODES.arrayNode(texts.size());
        texts.stream()
                .map(text -> single(text, element))
                .filter(value -> !value.isMissingNode())
                .forEach(array::add);
        return array;
    }

    /** The text is null for a query key with no {@code =}, which switches a flag on. */
    private JsonNode single(@Nullable String text, WireType type) {
        if (type == Scalar.STRING) {
            return NODES.stringNode(text == null ? "" : text);
        }
        if (text == null || text.isBlank()) {
            return text == null && type == Scalar.BOOLEAN ? NODES.booleanNode(true) : NODES.missingNode();
        }
        String value = text.strip();
        if (type == Scalar.BOOLEAN) {
            return switch (value.toLowerCase(Locale.ROOT)) {
                case "true", "on", "1" -> NODES.booleanNode(true);
                case "false", "off", "0" -> NODES.booleanNode(false);
                default -> NODES.stringNode(value);
            };
        }
        boolean plain = switch (type.kind()) {
            case SCALAR -> type != Scalar.JSON;
            case REF -> types.asEnum(type) != null;
            case LIST, MAP -> false;
        };
        if (!plain) {
            return parsedOrText(text);
        }
        JsonNode number = type instanceof Scalar scalar && scalar.isNumber() ? ScalarShapes.number(value) : null;
        return number != null ? number : NODES.stringNode(value);
    }

    private JsonNode parsedOrText(String text) {
        try {
            return json.read(text);
        } catch (NexusException notJson) {
            return NODES.stringNode(text);
        }
    }
}
