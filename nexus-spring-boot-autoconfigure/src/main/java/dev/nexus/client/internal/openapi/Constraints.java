package dev.nexus.client.internal.openapi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.node.ObjectNode;

/** States a member's constraints with the keywords that its type has in JSON Schema. */
final class Constraints {

    private static final List<String> BOUNDS = List.of("minimum", "exclusiveMinimum", "maximum", "exclusiveMaximum");

    private Constraints() {}

    static void add(Map<String, Object> constraints, ObjectNode schema) {
        switch (schema.path("type").asString("")) {
            case "integer", "number" -> BOUNDS.forEach(bound -> copy(constraints, bound, schema, bound));
            case "array" -> size(constraints, schema, "Items");
            case "object" -> size(constraints, schema, "Properties");
            case "string" -> {
                // With a format, the constraint is on the Java value, such as the bytes behind Base64.
                if (!schema.has("format")) {
                    size(constraints, schema, "Length");
                    text(constraints, schema);
                }
            }
            default -> {}
        }
    }

    private static void text(Map<String, Object> constraints, ObjectNode schema) {
        if (constraints.containsKey("email")) {
            schema.put("format", "email");
        }
        if (constraints.get("pattern") instanceof String pattern) {
            EcmaPattern.of(pattern)
                    .ifPresentOrElse(ecma -> schema.put("pattern", ecma), () -> schema.put("x-java-pattern", pattern));
        }
        if (constraints.containsKey("notBlank")) {
            (schema.has("pattern") ? schema.putArray("allOf").addObject() : schema).put("pattern", "\\S");
        }
    }

    private static void size(Map<String, Object> constraints, ObjectNode schema, String unit) {
        copy(constraints, "minSize", schema, "min" + unit);
        copy(constraints, "maxSize", schema, "max" + unit);
    }

    private static void copy(Map<String, Object> constraints, String name, ObjectNode schema, String keyword) {
        if (constraints.get(name) instanceof Number number) {
            schema.put(keyword, new BigDecimal(number.toString()));
        }
    }
}
