package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.NexusException;
import dev.nexus.Omittable;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Property;
import dev.nexus.deploy.RouteKey;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns the values of a handler's parameters into its named arguments. */
final class CallArguments {

    private final Operation operation;
    private final List<Slot> slots;
    private final Map<Integer, Function<Object, JsonNode>> writers = new HashMap<>();
    private final @Nullable String routeKey;

    CallArguments(Operation operation, CallJson json) {
        this.operation = operation;
        this.slots = operation.signature().slots();
        String key = null;
        for (int i = 0; i < slots.size(); i++) {
            boolean marked = operation.handler().method().getParameters()[i].isAnnotationPresent(RouteKey.class);
            if (slots.get(i) instanceof Slot.Named named) {
                writers.put(i, json.writer(named.type()));
                key = marked ? named.argument().name() : key;
            } else if (slots.get(i) instanceof Slot.Header header) {
                writers.put(i, json.writer(header.type()));
                key = marked ? header.header().name() : key;
            } else if (slots.get(i) instanceof Slot.Flattened flattened) {
                writers.put(i, json.writer(flattened.type()));
                key = flattened.object().properties().stream()
                        .filter(property -> isRouteKey(property, flattened))
                        .map(Property::name)
                        .findFirst()
                        .orElse(key);
            }
        }
        this.routeKey = key;
    }

    private static boolean isRouteKey(Property property, Slot.Flattened holder) {
        Field field = ReflectionUtils.findField(
                holder.type().getRawClass(), property.javaPath().get(0));
        return field != null && field.isAnnotationPresent(RouteKey.class);
    }

    Encoded encode(@Nullable Object[] values, @Nullable Call outer) {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        Map<String, String> headers = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof Optional<?> optional && optional.isEmpty() ? null : values[i];
            Slot slot = slots.get(i);
            if (value == null || (value instanceof Omittable<?> omittable && omittable.isOmitted())) {
                continue;
            }
            if (slot instanceof Slot.Supplied) {
                checkSupplied(value instanceof Optional<?> optional ? optional.orElseThrow() : value, outer);
                continue;
            }
            JsonNode node = Objects.requireNonNull(writers.get(i)).apply(value);
            if (slot instanceof Slot.Named named) {
                tree.set(named.argument().name(), node);
            } else if (slot instanceof Slot.Header header) {
                headers.put(header.header().name(), headerText(header.header().name(), node));
            } else if (slot instanceof Slot.Flattened flattened) {
                addProperties(flattened, node, tree);
            }
        }
        JsonNode key = routeKey == null ? null : tree.get(routeKey);
        return new Encoded(tree, headers, key != null ? text(key) : headers.get(routeKey));
    }

    private static void addProperties(Slot.Flattened flattened, JsonNode object, ObjectNode tree) {
        for (Map.Entry<String, JsonNode> entry : object.properties()) {
            boolean known = flattened.object().open() || flattened.object().property(entry.getKey()) != null;
            if (known && !flattened.filledBy().containsKey(entry.getKey())) {
                tree.putIfAbsent(entry.getKey(), entry.getValue());
            }
        }
    }

    /** The handler is given the caller's own identity, so passing another would mislead. */
    private void checkSupplied(Object value, @Nullable Call outer) {
        if (value instanceof Identity passed
                && (outer == null || !outer.identity().map(Identity::id).equals(Optional.of(passed.id())))) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "the Identity that it is given is not that of the current call",
                    "Pass the caller's own. On a thread of your own, make the call inside call.asCurrent(...).");
        }
    }

    private static String headerText(String name, JsonNode value) {
        String text = value.isArray()
                ? value.valueStream().map(CallArguments::text).collect(Collectors.joining(","))
                : text(value);
        if (!text.strip().equals(text) || !text.chars().allMatch(character -> character >= 0x20 && character < 0x7f)) {
            throw NexusException.invalid(
                    "Invalid input: " + name + " must be ASCII text with no space at either end",
                    Map.of(name, List.of("cannot be sent in a header")));
        }
        return text;
    }

    static String text(JsonNode value) {
        return value.isString() ? value.asString() : value.toString();
    }

    /** The arguments of one call. */
    record Encoded(
            ObjectNode tree,
            Map<String, String> headers,
            @Nullable String routeKey) {}
}
