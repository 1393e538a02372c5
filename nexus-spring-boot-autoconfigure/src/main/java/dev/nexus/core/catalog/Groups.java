package dev.nexus.core.catalog;

import dev.nexus.core.types.Declaration;
import dev.nexus.core.types.Presence;
import dev.nexus.core.types.Property;
import jakarta.validation.groups.ConvertGroup;
import jakarta.validation.groups.Default;
import java.lang.reflect.Field;
import java.util.List;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.BeanUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/** The validation groups that apply to a handler's input, and what they make of its arguments. */
public final class Groups {

    private Groups() {}

    /** Returns those for the constraints on the parameters themselves; none stands for the default. */
    public static List<Class<?>> of(HandlerDefinition handler) {
        return HandlerDefinition.annotationsOn(handler.method(), Validated.class).stream()
                .findFirst()
                .map(validated -> List.of(validated.value()))
                .orElse(List.of());
    }

    /** Returns those for the objects in one parameter. */
    static List<Class<?>> of(HandlerParameter parameter) {
        MergedAnnotation<Validated> own = parameter.annotations().get(Validated.class);
        List<Class<?>> groups = own.isPresent() && own.hasNonDefaultValue("value")
                ? List.of(own.getClassArray("value"))
                : of(parameter.handler());
        List<ConvertGroup> conversions = parameter.annotations().stream(ConvertGroup.class)
                .map(MergedAnnotation::synthesize)
                .toList();
        return conversions.isEmpty()
                ? groups
                : (groups.isEmpty() ? List.<Class<?>>of(Default.class) : groups)
                        .stream()
                                .<Class<?>>map(group -> conversions.stream()
                                        .filter(conversion -> conversion.from() == group)
                                        .<Class<?>>map(ConvertGroup::to)
                                        .findFirst()
                                        .orElse(group))
                                .toList();
    }

    /** Returns a property of a flattened parameter as required and as limited as its groups make it. */
    static Property argument(Slot.Flattened holder, Property property) {
        List<Class<?>> groups = holder.binding().groups();
        Field field = groups.isEmpty() || property.javaPath().size() > 1
                ? null
                : ReflectionUtils.findField(
                        holder.object().javaClass(), property.javaPath().get(0));
        if (field == null) {
            return property;
        }
        Declaration usual = Declaration.of(List.of(field));
        Declaration grouped = usual.in(groups);
        boolean changed = !field.getType().isPrimitive() && usual.nullable() != grouped.nullable();
        boolean nullable = changed ? grouped.nullable() : property.use().nullable();
        Presence presence = !changed
                ? property.presence()
                : nullable || property.defaultValue() != null || isInitialised(holder, field)
                        ? Presence.OPTIONAL
                        : Presence.ALWAYS;
        return new Property(
                property.name(),
                property.javaPath(),
                property.aliases(),
                property.use().withNullable(nullable),
                presence,
                property.defaultValue(),
                property.documentation().withLimits(grouped.documentation().limits()),
                property.accessor());
    }

    /** Where that cannot be told, the constraint alone refuses a value that is missing. */
    private static boolean isInitialised(Slot.Flattened holder, Field field) {
        Class<?> type = holder.object().javaClass();
        try {
            return !type.isRecord()
                    && (!field.trySetAccessible()
                            || ReflectionUtils.getField(field, BeanUtils.instantiateClass(type)) != null);
        } catch (BeanInstantiationException e) {
            return true;
        }
    }
}
