package dev.nexus.core.binding;

import dev.nexus.core.types.Containers;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import dev.nexus.core.types.Scalar;
import dev.nexus.core.types.TypeUse;
import dev.nexus.core.types.WireType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.CollectionFactory;
import org.springframework.util.ReflectionUtils;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.node.ObjectNode;

/**
 * Applies one merge patch. It works on the Java objects and touches only what the patch names, so that what JSON hides
 * or rounds survives, at any depth.
 */
final class Merger {

    /** Stands for a value that is at fault, whose property keeps what it has. */
    private static final Object UNCHANGED = new Object();

    private final Conversions conversions;
    private final PropertyReaders readers;
    private final Faults faults;

    Merger(Conversions conversions, Faults faults) {
        this.conversions = conversions;
        this.readers = conversions.properties();
        this.faults = faults;
    }

    Object object(Object current, JavaType type, List<Property> properties, ObjectNode patch, WirePath path) {
        List<Change> changes = new ArrayList<>();
        for (Property property : properties) {
            conversions.shapes().useOwnName(property, patch);
            JsonNode json = patch.get(property.name());
            if (json != null) {
                SettableBeanProperty settable = settable(type, property.javaPath());
                WirePath at = path.key(property.name());
                Object value = value(
                        property.accessor().get(current),
                        new Target(property.use(), settable.getType(), node -> readers.read(settable, node)),
                        json,
                        at);
                if (!UNCHANGED.equals(value)) {
                    changes.add(new Change(property.javaPath(), settable, value, at));
                }
            }
        }
        try {
            return changed(current.getClass(), current, changes, 0);
        } catch (RuntimeException e) {
            faults.violated(path, ValueReader.refusalOf(e));
            return current;
        }
    }

    private SettableBeanProperty settable(JavaType owner, List<String> javaPath) {
        if (javaPath.size() == 1) {
            return readers.find(owner, javaPath.get(0));
        }
        return settable(
                readers.fieldType(owner, field(owner.getRawClass(), javaPath.get(0))),
                javaPath.subList(1, javaPath.size()));
    }

    private static Field field(Class<?> owner, String name) {
        return Objects.requireNonNull(
                Copies.fields(owner).get(name),
                () -> owner.getName() + " has neither a setter nor a field for " + name);
    }

    /** Makes the copy. {@code depth} counts the unwrapped objects on the way to it. */
    private Object changed(Class<?> type, @Nullable Object current, List<Change> changes, int depth) {
        Map<String, @Nullable Object> byField = new HashMap<>();
        Map<Change, Method> bySetter = new LinkedHashMap<>();
        changes.stream()
                .collect(Collectors.groupingBy(
                        change -> change.javaPath().get(depth), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, group) -> {
                    Change first = group.get(0);
                    Method setter = PropertyReaders.setter(first.property(), type);
                    if (first.javaPath().size() > depth + 1) {
                        Field holder = field(type, name);
                        Object inner = current == null ? null : ReflectionUtils.getField(holder, current);
                        byField.put(
                                name,
                                changed(inner == null ? holder.getType() : inner.getClass(), inner, group, depth + 1));
                    } else if (setter != null) {
                        bySetter.put(first, setter);
                    } else {
                        byField.put(field(type, name).getName(), first.value());
                    }
                });
        Object copy = Copies.create(type, current, byField);
        bySetter.forEach((change, setter) -> {
            try {
                ReflectionUtils.invokeMethod(setter, copy, change.value());
            } catch (RuntimeException e) {
                faults.unreadable(change.path(), ValueReader.refusalOf(e));
            }
        });
        return copy;
    }

    private @Nullable Object value(@Nullable Object held, Target target, JsonNode json, WirePath path) {
        Object old = held instanceof Optional<?> optional ? optional.orElse(null) : held;
        WireType type = target.use().type();
        if (!(json instanceof ObjectNode patch)) {
            return replacement(target, json, path);
        }
        boolean optional = target.type().hasRawClass(Optional.class);
        JavaType inner = optional ? target.type().containedTypeOrUnknown(0) : target.type();
        List<NamedType.ObjectType> shapes = conversions.variants().of(type);
        Object merged;
        if (shapes.size() == 1
                && shapes.get(0).tag() == null
                && shapes.get(0).javaClass().isInstance(old)) {
            merged = object(Objects.requireNonNull(old), inner, shapes.get(0).properties(), patch, path);
        } else if (type instanceof WireType.MapOf map && old instanceof Map<?, ?> entries) {
            merged = map(entries, inner, map.value(), target, patch, path);
        } else {
            return replacement(target, mergeJson(type == Scalar.JSON ? readers.toJson(old) : null, patch), path);
        }
        return optional ? Optional.of(merged) : merged;
    }

    private Object map(Map<?, ?> old, JavaType type, TypeUse valueUse, Target whole, ObjectNode patch, WirePath path) {
        Map<Object, @Nullable Object> merged = CollectionFactory.createMap(
                type.getRawClass(), type.getKeyType().getRawClass(), old.size());
        merged.putAll(old);
        patch.properties().forEach(entry -> {
            Object key;
            try {
                key = readers.key(type, entry.getKey());
            } catch (JacksonException e) {
                faults.unreadable(path.key(entry.getKey()), "is not a valid key");
                return;
            }
            if (entry.getValue().isNull()) {
                merged.remove(key);
                return;
            }
            Function<JsonNode, @Nullable Object> reader = json -> {
                Object one = Containers.unwrap(Objects.requireNonNull(
                        whole.reader().apply(patch.objectNode().set(entry.getKey(), json))));
                return one instanceof Map<?, ?> single ? single.get(key) : null;
            };
            Object value = value(
                    merged.get(key),
                    new Target(valueUse, type.getContentType(), reader),
                    entry.getValue(),
                    path.key(entry.getKey()));
            if (!UNCHANGED.equals(value)) {
                merged.put(key, value);
            }
        });
        return merged;
    }

    /** Merges plain JSON. With nothing to merge into, this leaves the patch without its nulls. */
    private static JsonNode mergeJson(@Nullable JsonNode old, JsonNode patch) {
        if (!(patch instanceof ObjectNode changes)) {
            return patch;
        }
        ObjectNode merged = old instanceof ObjectNode object ? object : changes.objectNode();
        changes.properties().forEach(change -> {
            if (change.getValue().isNull()) {
                merged.remove(change.getKey());
            } else {
                merged.set(change.getKey(), mergeJson(merged.get(change.getKey()), change.getValue()));
            }
        });
        return merged;
    }

    private @Nullable Object replacement(Target target, JsonNode json, WirePath path) {
        if (!conversions.shapes().value(target.use(), json, path, faults)) {
            return UNCHANGED;
        }
        // Jackson reads null as a node of its own for a JsonNode, and a patch means to clear it.
        if (json.isNull() && target.type().isTypeOrSubTypeOf(JsonNode.class)) {
            return null;
        }
        Object value = conversions.reader(target.reader(), target.use().type()).read(json, path, faults);
        return value == null && !json.isNull() && !faults.isEmpty() ? UNCHANGED : value;
    }

    /** A place that holds a value, and how to read a whole new value for it. */
    private record Target(TypeUse use, JavaType type, Function<JsonNode, @Nullable Object> reader) {}

    private record Change(
            List<String> javaPath,
            SettableBeanProperty property,
            @Nullable Object value,
            WirePath path) {}
}
