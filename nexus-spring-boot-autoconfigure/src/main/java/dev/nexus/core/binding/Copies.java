package dev.nexus.core.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.objenesis.SpringObjenesis;
import org.springframework.util.ReflectionUtils;

/** Makes changed copies of records and beans. A copy has every field of its original, whether JSON shows it or not. */
public final class Copies {

    private static final SpringObjenesis INSTANCES = new SpringObjenesis();

    private static final ClassValue<Map<String, Field>> FIELDS = new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
            Map<String, Field> fields = new LinkedHashMap<>();
            ReflectionUtils.doWithFields(
                    type,
                    field -> {
                        // A field that a subclass hides keeps its value too, under a name that no property has.
                        fields.put(fields.containsKey(field.getName()) ? field.toString() : field.getName(), field);
                    },
                    field -> !Modifier.isStatic(field.getModifiers()) && field.trySetAccessible());
            return Collections.unmodifiableMap(fields);
        }
    };

    private Copies() {}

    /** Returns the instance fields of a class and its superclasses, by name. */
    public static Map<String, Field> fields(Class<?> type) {
        return FIELDS.get(type);
    }

    /**
     * Returns a copy with these fields changed. A record is made by its canonical constructor, whose exceptions are
     * passed on.
     */
    @SuppressWarnings("unchecked")
    public static <T> T with(T original, Map<String, ? extends @Nullable Object> changes) {
        return (T) create(original.getClass(), original, changes);
    }

    /** With no original, the other fields are null or zero. */
    static Object create(Class<?> type, @Nullable Object original, Map<String, ? extends @Nullable Object> changes) {
        Map<String, Field> fields = fields(type);
        Function<Field, @Nullable Object> values = field -> {
            if (changes.containsKey(field.getName()) && field.equals(fields.get(field.getName()))) {
                return changes.get(field.getName());
            }
            return original == null ? zero(field.getType()) : ReflectionUtils.getField(field, original);
        };
        if (type.isRecord()) {
            return record(type, name -> values.apply(Objects.requireNonNull(fields.get(name))));
        }
        Object copy = INSTANCES.newInstance(type);
        fields.values().forEach(field -> ReflectionUtils.setField(field, copy, unshared(values.apply(field))));
        return copy;
    }

    private static Object record(Class<?> type, Function<String, @Nullable Object> values) {
        RecordComponent[] components = type.getRecordComponents();
        try {
            return ReflectionUtils.accessibleConstructor(
                            type,
                            Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                    .newInstance(Stream.of(components)
                            .map(component -> values.apply(component.getName()))
                            .toArray());
        } catch (ReflectiveOperationException e) {
            ReflectionUtils.handleReflectionException(e);
            throw new IllegalStateException(e);
        }
    }

    /** Returns null, or the zero of a primitive type. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0) : null;
    }

    /**
     * A setter may refill its collection in place, which must not reach the original. A persistence provider's own
     * kinds are left alone.
     */
    private static @Nullable Object unshared(@Nullable Object value) {
        if (value instanceof ArrayList<?> list) {
            return list.clone();
        }
        if (value instanceof HashSet<?> set) {
            return set.clone();
        }
        return value instanceof HashMap<?, ?> map ? map.clone() : value;
    }
}
