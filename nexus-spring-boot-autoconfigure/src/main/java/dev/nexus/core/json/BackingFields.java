package dev.nexus.core.json;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;

/**
 * Finds the field behind a property, whose accessors may spell its name differently: {@code isActive} has
 * {@code setActive}, {@code xAxis} has {@code setXAxis}, and with a prefix {@code mName} has {@code setName}.
 */
public final class BackingFields {

    private BackingFields() {}

    public static @Nullable Field find(Class<?> owner, String property) {
        Field exact = ReflectionUtils.findField(owner, property);
        if (exact != null && !Modifier.isStatic(exact.getModifiers())) {
            return exact;
        }
        List<Field> spelled = new ArrayList<>();
        ReflectionUtils.doWithFields(
                owner,
                spelled::add,
                field -> !Modifier.isStatic(field.getModifiers())
                        && spells(field.getName(), property)
                        && !hasOwnGetter(field, property)
                        && hasTypeOfGetter(field, owner, property));
        return spelled.size() == 1 ? spelled.get(0) : null;
    }

    private static boolean spells(String field, String property) {
        if (field.equalsIgnoreCase(property)) {
            return true;
        }
        String prefix = field.substring(0, Math.max(0, field.length() - property.length()));
        return field.endsWith(StringUtils.capitalize(property))
                ? prefix.matches("is|[a-z]")
                : field.endsWith(property) && prefix.matches("[a-z]?_");
    }

    /** A field of another type holds something that the property is only computed from. */
    private static boolean hasTypeOfGetter(Field field, Class<?> owner, String property) {
        return Stream.of("get", "is")
                .map(prefix -> ReflectionUtils.findMethod(owner, prefix + StringUtils.capitalize(property)))
                .allMatch(getter -> getter == null || getter.getReturnType().equals(field.getType()));
    }

    /** With {@code getEMail}, the field {@code eMail} is a property of its own, and not that of {@code getMail}. */
    private static boolean hasOwnGetter(Field field, String property) {
        String getter = "get" + StringUtils.capitalize(field.getName());
        return !field.getName().equalsIgnoreCase(property)
                && ReflectionUtils.findMethod(field.getDeclaringClass(), getter) != null;
    }
}
