package dev.nexus.deploy.internal.calls;

import dev.nexus.Call;
import dev.nexus.Identity;
import dev.nexus.Omittable;
import dev.nexus.core.binding.TextReader;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Slot;
import dev.nexus.core.types.Containers;
import dev.nexus.core.types.Property;
import dev.nexus.deploy.RouteKey;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.convert.ConversionService;
import org.springframework.http.HttpHeaders;
import org.springframework.util.LinkedCaseInsensitiveMap;
import org.springframework.util.ReflectionUtils;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Turns the values of a handler's parameters into its named arguments. */
final class CallArguments {

    private final Operation operation;
    private final List<Slot> slots;
    private final Map<Integer, Function<Object, JsonNode>> writers = new HashMap<>();
    private final @Nullable String routeKey;

    CallArguments(Operation operation, CallJson json, ConversionService conversions) {
        this.operation = operation;
        this.slots = operation.signature().slots();
        String key = null;
        for (int i = 0; i < slots.size(); i++) {
            boolean marked = operation.handler().method().getParameters()[i].isAnnotationPresent(RouteKey.class);
            if (slots.get(i) instanceof Slot.Sent sent) {
                writers.put(
                        i,
                        sent.binding().converted()
                                ? printer(TextReader.of(conversions, operation.parameterType(i)))
                                : json.writer(sent.type(), sent.binding().declaration()));
                String own = routeKeyOf(sent, marked);
                key = own != null ? own : key;
            }
        }
        this.routeKey = key;
    }

    private static @Nullable String routeKeyOf(Slot.Sent slot, boolean marked) {
        if (slot instanceof Slot.Flattened flattened) {
            return flattened.object().properties().stream()
                    .filter(property -> isRouteKey(property, flattened))
                    .map(Property::name)
                    .findFirst()
                    .orElse(null);
        }
        return marked ? Objects.requireNonNull(slot.property()).name() : null;
    }

    private Function<Object, JsonNode> printer(TextReader reader) {
        return held -> {
            Object value = Containers.unwrap(held);
            if (!(value instanceof Collection<?>)
                    && (value == null || !value.getClass().isArray())) {
                return print(reader, value);
            }
            ArrayNode texts = JsonNodeFactory.instance.arrayNode();
            Containers.elements(value).forEach(item -> texts.add(print(reader, item)));
            return texts;
        };
    }

    private JsonNode print(TextReader reader, @Nullable Object value) {
        String text = value == null ? null : reader.print(value);
        if (value != null && text == null) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "its " + value.getClass().getSimpleName() + " has no text that reads as the same value again",
                    "Give the type a Formatter, or a toString() that its Converter reads, and equals().");
        }
        return text == null ? JsonNodeFactory.instance.nullNode() : JsonNodeFactory.instance.stringNode(text);
    }

    private static boolean isRouteKey(Property property, Slot.Flattened holder) {
        Field field = ReflectionUtils.findField(
                holder.type().getRawClass(), property.javaPath().get(0));
        return field != null && field.isAnnotationPresent(RouteKey.class);
    }

    Encoded encode(@Nullable Object[] values, @Nullable Call outer) {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        Map<String, String> headers = new LinkedCaseInsensitiveMap<>();
        if (outer != null) {
            headers.put(HttpHeaders.ACCEPT_LANGUAGE, outer.locale().toLanguageTag());
        }
        for (int i = 0; i < values.length; i++) {
            Object value = values[i] instanceof Optional<?> optional && optional.isEmpty() ? null : values[i];
            if (value == null || (value instanceof Omittable<?> omittable && omittable.isOmitted())) {
                continue;
            }
            int index = i;
            slots.get(i)
                    .visit(
                            named -> tree.set(named.argument().name(), write(index, value)),
                            header -> CallHeaders.add(operation, header, write(index, value), headers),
                            flattened -> addProperties(flattened, write(index, value), tree),
                            composed -> add(composed, value, tree),
                            patch -> addSupplied(value, headers, outer),
                            upload -> addSupplied(value, headers, outer),
                            supplied -> addSupplied(value, headers, outer),
                            caller -> checkIsCallers(caller, value, outer),
                            allHeaders -> addSupplied(value, headers, outer),
                            parent -> addSupplied(value, headers, outer));
        }
        JsonNode key = routeKey == null ? null : tree.get(routeKey);
        return new Encoded(tree, headers, key != null ? text(key) : headers.get(routeKey));
    }

    private JsonNode write(int index, Object value) {
        return Objects.requireNonNull(writers.get(index)).apply(value);
    }

    private void addSupplied(Object value, Map<String, String> headers, @Nullable Call outer) {
        if (Containers.unwrap(value) instanceof Locale locale) {
            headers.put(HttpHeaders.ACCEPT_LANGUAGE, locale.toLanguageTag());
        } else {
            checkSupplied(Containers.unwrap(value), outer);
        }
    }

    private void add(Slot.Composed slot, Object value, ObjectNode tree) {
        try {
            slot.writer().accept(value, tree);
        } catch (IllegalArgumentException e) {
            throw ModuleMethod.cannotCross(
                    operation.where(), String.valueOf(e.getMessage()), "Pass one that a client could ask for.");
        }
    }

    private void checkIsCallers(Slot.OfCaller slot, Object value, @Nullable Call outer) {
        Identity identity = outer == null ? null : outer.identity().orElse(null);
        if (!(value instanceof Mono) && !value.equals(slot.value().apply(identity))) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "the principal that it is given is not that of the current call",
                    "Pass the caller's own, or null: the handler gets it from the credentials either way.");
        }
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
    private void checkSupplied(@Nullable Object value, @Nullable Call outer) {
        if (value instanceof Identity passed
                && (outer == null || !outer.identity().map(Identity::id).equals(Optional.of(passed.id())))) {
            throw ModuleMethod.cannotCross(
                    operation.where(),
                    "the Identity that it is given is not that of the current call",
                    "Pass the caller's own. On a thread of your own, make the call inside call.asCurrent(...).");
        }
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
