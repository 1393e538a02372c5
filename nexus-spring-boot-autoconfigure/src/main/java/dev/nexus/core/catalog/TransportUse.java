package dev.nexus.core.catalog;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** Tells whether an application uses a transport, before there is a catalog to ask. */
public final class TransportUse {

    private TransportUse() {}

    /**
     * Returns the name of a bean that has one of the transport's handlers, or null.
     *
     * @param crudSwitch the attribute of {@code @AsCrud} that turns the transport on
     */
    public static @Nullable String firstUser(
            ConfigurableListableBeanFactory beans, List<Class<? extends Annotation>> handlers, String crudSwitch) {
        Predicate<Method> uses = method -> isResource(method, crudSwitch)
                || handlers.stream().anyMatch(kind -> AnnotatedElementUtils.hasAnnotation(method, kind));
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Class<?> type = beans.getType(name, false);
            if (type != null && hasMethod(type, uses)) {
                return name;
            }
        }
        return null;
    }

    /** Goes by name, since the core may not import a feature. */
    private static boolean isResource(Method method, String crudSwitch) {
        MergedAnnotation<?> resource = MergedAnnotations.from(method).get("dev.nexus.crud.AsCrud");
        return resource.isPresent() && resource.getBoolean(crudSwitch);
    }

    private static boolean hasMethod(Class<?> type, Predicate<Method> wanted) {
        try {
            return !type.getName().startsWith("org.springframework.")
                    && Stream.of(ReflectionUtils.getUniqueDeclaredMethods(type, ReflectionUtils.USER_DECLARED_METHODS))
                            .anyMatch(wanted);
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent.
            return false;
        }
    }
}
