package dev.nexus.core.types;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads a value through views and accessors, as GraphQL does, and compares it with Jackson's JSON. Jackson may leave
 * out an optional key.
 */
final class Walk {

    private final WireTypes types;
    private final List<String> differences = new ArrayList<>();

    Walk(WireTypes types) {
        this.types = types;
    }

    List<String> differences(Described described, Object value, JsonNode json) {
        compare("$", described.use().type(), described.view().get(value), json);
        return differences;
    }

    private void compare(String path, WireType type, @Nullable Object view, JsonNode json) {
        NamedType named = type instanceof WireType.Ref ref ? types.resolve(ref) : null;
        if (view != null && named instanceof NamedType.UnionType union) {
            object(
                    path,
                    types.variants(union).stream()
                            .filter(variant -> variant.javaClass().equals(view.getClass()))
                            .findFirst()
                            .orElseThrow(),
                    view,
                    json);
        } else if (view != null && named instanceof NamedType.ObjectType object) {
            object(path, object, view, json);
        } else if (type instanceof WireType.ListOf list
                && view instanceof List<?> views
                && views.size() == json.size()) {
            for (int i = 0; i < views.size(); i++) {
                compare(path + "[" + i + "]", list.element().type(), views.get(i), json.path(i));
            }
        } else if (!same(view, json)) {
            differences.add(path + " is " + view + ", not " + json);
        }
    }

    private void object(String path, NamedType.ObjectType type, Object value, JsonNode json) {
        JsonNode body = type.tag() != null && type.tag().property() == null
                ? json.path(type.tag().value())
                : json;
        for (Property property : type.properties()) {
            Object view = property.accessor().get(value);
            if (body.has(property.name())) {
                compare(path + "." + property.name(), property.use().type(), view, body.get(property.name()));
            } else if (property.presence() == Presence.ALWAYS) {
                differences.add(path + "." + property.name() + " is not written");
            }
        }
    }

    /** Accepts only plain JSON values, so a Java object that leaks through a view is a difference. */
    private static boolean same(@Nullable Object plain, JsonNode json) {
        if (plain instanceof Map<?, ?> map) {
            return json.isObject()
                    && map.size() == json.size()
                    && map.entrySet().stream()
                            .allMatch(entry ->
                                    entry.getKey() instanceof String key && same(entry.getValue(), json.path(key)));
        }
        if (plain instanceof List<?> list) {
            return json.isArray()
                    && list.size() == json.size()
                    && IntStream.range(0, list.size()).allMatch(i -> same(list.get(i), json.get(i)));
        }
        if (plain instanceof Number number) {
            // Jackson and the JDK may print one double with different digits.
            return json.isNumber()
                    && (number instanceof Double
                            ? number.doubleValue() == json.doubleValue()
                            : new BigDecimal(number.toString()).compareTo(json.decimalValue()) == 0);
        }
        if (plain instanceof Boolean flag) {
            return json.isBoolean() && flag == json.booleanValue();
        }
        return plain == null ? json.isNull() : json.isString() && plain.equals(json.stringValue());
    }
}
