package dev.nexus.crud;

import dev.nexus.NexusException;
import dev.nexus.crud.internal.Conditions;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/** The values that entities in memory hold in their unique properties. As in SQL, any number may hold null. */
final class UniqueValues<T> {

    private final EntityModel<T> model;
    private final List<Field> fields;
    private final Set<Conditions.Equal> taken = new HashSet<>();

    UniqueValues(EntityModel<T> model, List<String> properties) {
        this.model = model;
        this.fields = properties.stream().map(model::field).toList();
    }

    /** Frees the values of one state of an entity and takes those of the next, or fails and changes nothing. */
    synchronized void exchange(@Nullable T before, @Nullable T after) {
        List<Conditions.Equal> held = valuesOf(before);
        List<Conditions.Equal> wanted = valuesOf(after);
        if (wanted.stream().anyMatch(value -> taken.contains(value) && !held.contains(value))) {
            throw NexusException.conflict("A value that must be unique is already in use");
        }
        held.forEach(taken::remove);
        taken.addAll(wanted);
    }

    private List<Conditions.Equal> valuesOf(@Nullable T entity) {
        if (entity == null || model.isDeleted(entity)) {
            return List.of();
        }
        return fields.stream()
                .map(field -> new Conditions.Equal(field.getName(), ReflectionUtils.getField(field, entity)))
                .filter(value -> value.value() != null)
                .toList();
    }
}
