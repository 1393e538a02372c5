package dev.nexus.resource;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.observation.ObservationRegistry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.Validator;
import tools.jackson.databind.ObjectMapper;

/** Which bean was given which. It creates no bean. */
final class BeanGraph {

    private static final Pattern OWN_CONFIGURATION = Pattern.compile("dev\\.nexus\\..*\\.Nexus\\w+AutoConfiguration.*");
    private static final List<Class<?>> PLUMBING = List.of(
            MeterRegistry.class,
            ObservationRegistry.class,
            ObjectMapper.class,
            ConversionService.class,
            Validator.class);

    private final ConfigurableListableBeanFactory beans;
    private final Map<String, List<String>> dependencies = new HashMap<>();

    BeanGraph(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /**
     * Leaves out {@code @DependsOn}, with which Boot makes every template wait for the primary database's migrations.
     */
    static Stream<String> injectedInto(String bean, ConfigurableListableBeanFactory beans) {
        String[] awaited = beans.containsBeanDefinition(bean)
                ? beans.getMergedBeanDefinition(bean).getDependsOn()
                : null;
        return Stream.of(beans.getDependenciesForBean(bean))
                .filter(name -> !ObjectUtils.containsElement(awaited, name))
                .map(BeanFactoryUtils::transformedBeanName);
    }

    List<String> dependenciesOf(String bean) {
        return dependencies.computeIfAbsent(
                bean,
                name -> isPlumbing(name)
                        ? List.of()
                        : Stream.of(
                                        injectedInto(name, beans),
                                        DeferredDependencies.of(name, beans).stream(),
                                        Stream.of(ScopedProxyUtils.getTargetBeanName(name))
                                                .filter(beans::containsBeanDefinition))
                                .flatMap(names -> names)
                                .distinct()
                                .toList());
    }

    /** Returns the bean whose {@code @Bean} method made this one. Spring counts that as a dependency. */
    @Nullable
    String factoryOf(String bean) {
        return beans.containsBeanDefinition(bean)
                ? beans.getMergedBeanDefinition(bean).getFactoryBeanName()
                : null;
    }

    /** These gather beans from all over the application, which those that use them have nothing to do with. */
    private boolean isPlumbing(String bean) {
        String factory = factoryOf(bean);
        Class<?> type = beans.containsBean(bean) ? beans.getType(bean, false) : null;
        return (factory != null && OWN_CONFIGURATION.matcher(factory).matches())
                || (type != null && PLUMBING.stream().anyMatch(one -> one.isAssignableFrom(type)));
    }
}
