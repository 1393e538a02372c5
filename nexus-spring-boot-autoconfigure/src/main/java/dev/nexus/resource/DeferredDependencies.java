package dev.nexus.resource;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Finds what a bean asks for with {@code @Lazy} or an {@code ObjectProvider}, which Spring does not record at start-up.
 */
final class DeferredDependencies {

    private DeferredDependencies() {}

    static List<String> of(String bean, ConfigurableListableBeanFactory beans) {
        if (!beans.containsBeanDefinition(bean)
                || !(beans.getMergedBeanDefinition(bean) instanceof RootBeanDefinition definition)) {
            return List.of();
        }
        Class<?> type = ClassUtils.getUserClass(definition.getResolvableType().toClass());
        Method factory = definition.getResolvedFactoryMethod();
        // Spring's own beans take providers of everything that might customize them.
        if ((factory != null ? factory.getDeclaringClass() : type).getName().startsWith("org.springframework.")) {
            return List.of();
        }
        List<DependencyDescriptor> points = new ArrayList<>();
        try {
            for (Executable executable : factory != null ? List.of(factory) : List.of(type.getDeclaredConstructors())) {
                for (int i = 0; i < executable.getParameterCount(); i++) {
                    points.add(new DependencyDescriptor(MethodParameter.forExecutable(executable, i), false));
                }
            }
            ReflectionUtils.doWithFields(
                    type,
                    field -> points.add(new DependencyDescriptor(field, false)),
                    field -> field.isAnnotationPresent(Autowired.class));
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent.
            return List.of();
        }
        return points.stream()
                .flatMap(point -> candidates(point, beans).stream())
                .toList();
    }

    private static List<String> candidates(DependencyDescriptor point, ConfigurableListableBeanFactory beans) {
        if (ObjectFactory.class.isAssignableFrom(point.getDependencyType())) {
            point.increaseNestingLevel();
        } else if (point.getAnnotation(Lazy.class) == null) {
            return List.of();
        }
        if (point.getResolvableType().toClass() == Object.class) {
            return List.of();
        }
        List<String> names = Stream.of(beans.getBeanNamesForType(point.getResolvableType(), true, false))
                .filter(name -> beans.isAutowireCandidate(name, point))
                .toList();
        return names.stream()
                .filter(name -> beans.containsBeanDefinition(name)
                        && beans.getMergedBeanDefinition(name).isPrimary())
                .findFirst()
                .map(List::of)
                .orElse(names);
    }
}
