package dev.nexus.core.wiring;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;

/**
 * Reaches what a library does not publish. Each method returns null if the library has changed, and the caller then
 * takes a slower way or stops start-up.
 */
public final class PrivateParts {

    private PrivateParts() {}

    /** Reads the field of this type, and of this name if one is given. */
    public static <T> @Nullable T field(Object owner, @Nullable String name, Class<T> type) {
        Field field = ReflectionUtils.findField(owner.getClass(), name, type);
        return field != null && field.trySetAccessible() ? type.cast(ReflectionUtils.getField(field, owner)) : null;
    }

    public static @Nullable Method method(Class<?> owner, String name, Class<?>... parameters) {
        Method method = ReflectionUtils.findMethod(owner, name, parameters);
        return method != null && method.trySetAccessible() ? method : null;
    }
}
