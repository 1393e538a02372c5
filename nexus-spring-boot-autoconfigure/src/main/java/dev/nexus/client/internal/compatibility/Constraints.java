package dev.nexus.client.internal.compatibility;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the constraints that may refuse a value which was accepted before. */
final class Constraints {

    private Constraints() {}

    static List<String> tightened(@Nullable Map<String, Object> before, @Nullable Map<String, Object> after) {
        Map<String, Object> old = before == null ? Map.of() : before;
        Map<String, Object> current = after == null ? Map.of() : new TreeMap<>(after);
        return current.entrySet().stream()
                .filter(rule -> !follows(old, rule.getKey(), rule.getValue()))
                .map(rule -> old.containsKey(rule.getKey())
                        ? "changed %s from %s to %s".formatted(rule.getKey(), old.get(rule.getKey()), rule.getValue())
                        : "has the new constraint " + rule.getKey()
                                + (rule.getValue() instanceof Boolean ? "" : " " + rule.getValue()))
                .toList();
    }

    /** Tells whether all that passed the old constraints passes this one. */
    private static boolean follows(Map<String, Object> old, String name, Object value) {
        return switch (name) {
            case "minimum", "exclusiveMinimum" ->
                atMost(value, old.get("exclusiveMinimum"), true)
                        || atMost(value, old.get("minimum"), name.equals("minimum"));
            case "maximum", "exclusiveMaximum" ->
                atMost(old.get("exclusiveMaximum"), value, true)
                        || atMost(old.get("maximum"), value, name.equals("maximum"));
            case "minSize" -> atMost(value, old.getOrDefault(name, old.containsKey("notBlank") ? 1 : 0), true);
            case "maxSize" -> atMost(old.get(name), value, true);
            default -> value.equals(old.get(name));
        };
    }

    private static boolean atMost(@Nullable Object low, @Nullable Object high, boolean orEqual) {
        if (!(low instanceof Number) || !(high instanceof Number)) {
            return false;
        }
        int order = new BigDecimal(low.toString()).compareTo(new BigDecimal(high.toString()));
        return order < 0 || (orEqual && order == 0);
    }
}
