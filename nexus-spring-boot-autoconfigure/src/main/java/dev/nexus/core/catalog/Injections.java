package dev.nexus.core.catalog;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ReflectionUtils;

/** Finds what a bean's definition asks the container for. */
public final class Injections {

    private static final List<String> MARKS = List.of(
            "org.springframework.beans.factory.annotation.Autowired",
            "jakarta.inject.Inject",
            "jakarta.annotation.Resource");
    private static final Set<Class<?>> HOLDERS = Set.of(ObjectProvider.class, ObjectFactory.class, Optional.class);

    private Injections() {}

    /** Returns the types, with no provider or {@code Optional} around them. */
    public static List<ResolvableType> of(DefinedBean bean, ConfigurableListableBeanFactory beans) {
        Class<?> type = bean.beanClass();
        List<ResolvableType> injected = new ArrayList<>();
        try {
            Method factory = factoryMethod(bean.name(), beans);
            Stream<Executable> creators =
                    factory != null ? Stream.of(factory) : Stream.of(type.getDeclaredConstructors());
            Stream.concat(creators, bean.methods().stream().filter(Injections::isMarked))
                    .forEach(executable -> {
                        for (int i = 0; i < executable.getParameterCount(); i++) {
                            injected.add(ResolvableType.forMethodParameter(
                                    MethodParameter.forExecutable(executable, i).withContainingClass(type)));
                        }
                    });
            ReflectionUtils.doWithFields(
                    type, field -> injected.add(ResolvableType.forField(field, type)), Injections::isMarked);
        } catch (IllegalStateException | NoClassDefFoundError e) {
            // A library's bean may mention classes that are absent.
            return List.of();
        }
        return injected.stream()
                .map(found -> HOLDERS.contains(found.toClass()) ? found.getGeneric(0) : found)
                .toList();
    }

    /** Returns the {@code @Bean} method of a bean whose type has been asked for, if it has one. */
    public static @Nullable Method factoryMethod(String name, ConfigurableListableBeanFactory beans) {
        return beans.containsBeanDefinition(name)
                        && beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition root
                ? root.getResolvedFactoryMethod()
                : null;
    }

    private static boolean isMarked(AnnotatedElement member) {
        return member.getAnnotations().length > 0 && MARKS.stream().anyMatch(MergedAnnotations.from(member)::isPresent);
    }
}
