package dev.nexus.client.internal.openapi;

import dev.nexus.client.internal.manifest.TypeRef;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** Gives the text of {@code @Arg(defaultValue)} its JSON type, by the rules that the server reads it with. */
final class Defaults {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final ObjectReader JSON =
            JsonMapper.shared().reader().with(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

    private Defaults() {}

    /** Returns nothing for text that is no value of the type in strict JSON. */
    static Optional<JsonNode> of(String text, TypeRef type, Predicate<TypeRef> isPlainText) {
        if ("string".equals(type.primitive()) && type.format() == null) {
            return Optional.of(NODES.stringNode(text));
        }
        String value = text.strip();
        if (type.kind().equals("array") && type.of() != null && !value.startsWith("[")) {
            ArrayNode list = NODES.arrayNode();
            of(text, type.of(), isPlainText).ifPresent(list::add);
            return Optional.of(list);
        }
        if (value.isEmpty()) {
            return Optional.empty();
        }
        if ("boolean".equals(type.primitive())) {
            return Optional.of(NODES.booleanNode(value.toLowerCase(Locale.ROOT).matches("true|on|1")));
        }
        if ("integer".equals(type.primitive()) || "number".equals(type.primitive())) {
            return parsed(value).filter(JsonNode::isNumber);
        }
        if (isPlainText.test(type)) {
            return Optional.of(NODES.stringNode(value));
        }
        return type.kind().equals("any") ? parsed(value).or(() -> Optional.of(NODES.stringNode(text))) : parsed(value);
    }

    private static Optional<JsonNode> parsed(String text) {
        try {
            return Optional.of(JSON.readTree(text));
        } catch (JacksonException notJson) {
            return Optional.empty();
        }
    }
}
