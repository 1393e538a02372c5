package dev.nexus.core.binding;

import dev.nexus.core.json.BackingFields;
import dev.nexus.core.types.NamedType;
import dev.nexus.core.types.Property;
import java.lang.reflect.Field;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the property that a validator means, which names a field such as {@code isActive} and not its accessors. */
final class JavaPaths {

    private JavaPaths() {}

    static @Nullable Property property(NamedType.ObjectType shape, List<String> path) {
        return shape.properties().stream()
                .filter(property -> property.javaPath().equals(path))
                .findFirst()
                .or(() -> shape.properties().stream()
                        .filter(property -> leadsThrough(shape.javaClass(), property.javaPath(), path))
                        .findFirst())
                .orElse(null);
    }

    private static boolean leadsThrough(Class<?> owner, List<String> properties, List<String> fields) {
        if (properties.isEmpty() || fields.isEmpty()) {
            return properties.size() == fields.size();
        }
        Field field = BackingFields.find(owner, properties.get(0));
        return field != null
                && field.getName().equals(fields.get(0))
                && leadsThrough(
                        field.getType(), properties.subList(1, properties.size()), fields.subList(1, fields.size()));
    }
}
