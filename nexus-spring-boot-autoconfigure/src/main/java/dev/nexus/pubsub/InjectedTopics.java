package dev.nexus.pubsub;

import dev.nexus.core.catalog.DefinedBean;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ReflectionUtils;

/** Finds the {@link Topic}s that a bean's definition asks for. */
final class InjectedTopics {

    private InjectedTopics() {}

    /** Returns their event types. */
    static List<ResolvableType> of(DefinedBean bean, ConfigurableListableBeanFactory beans) {
        List<ResolvableType> injected = new ArrayList<>();
        try {
            executables(bean, beans).forEach(executable -> {
                for (int i = 0; i < executable.getParameterCount(); i++) {
                    injected.add(ResolvableType.forMethodParameter(
                            MethodParameter.forExecutable(executable, i).withContainingClass(bean.beanClass())));
                }
            });
            ReflectionUtils.doWithFields(
                    bean.beanClass(), field -> injected.add(ResolvableType.forField(field, bean.beanClass())));
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent.
            return List.of();
        }
        return injected.stream()
                .map(type -> type.toClass() == ObjectProvider.class || type.toClass() == Optional.class
                        ? type.getGeneric(0)
                        : type)
                .filter(type -> type.toClass() == Topic.class)
                .map(type -> type.getGeneric(0))
                // A holder of any topic gets it from other code, not from the container.
                .filter(event -> event.resolve() != null && !(event.getType() instanceof WildcardType))
                .toList();
    }

    private static Stream<Executable> executables(DefinedBean bean, ConfigurableListableBeanFactory beans) {
        Method factory = beans.containsBeanDefinition(bean.name())
                        && beans.getMergedBeanDefinition(bean.name()) instanceof RootBeanDefinition root
                ? root.getResolvedFactoryMethod()
                : null;
        return Stream.concat(
                Stream.ofNullable(factory), Stream.of(bean.beanClass().getDeclaredConstructors()));
    }
}
