package dev.nexus.client.internal.compatibility;

import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Nullness;
import org.springframework.util.ReflectionUtils;

/** Checks that records read from an edited file have a value wherever their declaration promises one. */
final class Completeness {

    private Completeness() {}

    static boolean holds(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().allMatch(Completeness::holds);
        }
        if (value instanceof Map<?, ?> entries) {
            return holds(entries.values());
        }
        if (value instanceof Record) {
            return Stream.of(value.getClass().getRecordComponents()).allMatch(component -> holds(value, component));
        }
        return value != null;
    }

    private static boolean holds(Object owner, RecordComponent component) {
        Object value = ReflectionUtils.invokeMethod(component.getAccessor(), owner);
        return value == null
                ? Nullness.forMethodReturnType(component.getAccessor()) == Nullness.NULLABLE
                : holds(value);
    }
}
