package dev.nexus.deploy.internal.modules;

import dev.nexus.NexusModule;
import dev.nexus.core.catalog.AppModule;
import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.ModuleLookup;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** The bean definitions of the whole application, each with its module. */
public final class ModuleBeans {

    private final ModuleLookup lookup = new ModuleLookup();
    private final DefaultListableBeanFactory definitions = new DefaultListableBeanFactory();
    private final Map<String, String> moduleByBean = new LinkedHashMap<>();
    private final SortedMap<String, String> deployAsByModule = new TreeMap<>();
    private final List<DefinedBean> beans;

    /** Keeps a copy of the definitions, so that it still knows those that this unit then drops. */
    public ModuleBeans(ConfigurableListableBeanFactory source) {
        this.beans = DefinedBean.all(source);
        definitions.setBeanClassLoader(source.getBeanClassLoader());
        Map<String, Class<?>> types = beans.stream()
                .collect(Collectors.toMap(DefinedBean::name, DefinedBean::beanClass, (first, second) -> first));
        for (String name : source.getBeanDefinitionNames()) {
            definitions.registerBeanDefinition(name, source.getBeanDefinition(name));
        }
        for (String name : source.getBeanDefinitionNames()) {
            String own = ScopedProxyUtils.isScopedTarget(name) ? ScopedProxyUtils.getOriginalBeanName(name) : name;
            Stream.concat(Stream.ofNullable(declarer(name, source)), Stream.ofNullable(types.get(own)))
                    .flatMap(lookup::around)
                    .findFirst()
                    .map(ModuleLookup.Declared::module)
                    .ifPresent(module -> note(name, module));
        }
    }

    /** Returns the class whose {@code @Bean} method defines a bean. */
    private static @Nullable Class<?> declarer(String name, ConfigurableListableBeanFactory source) {
        if (!(source.getBeanDefinition(name) instanceof AnnotatedBeanDefinition annotated)
                || annotated.getFactoryMethodMetadata() == null) {
            return null;
        }
        String type = annotated.getMetadata().getClassName();
        return type.startsWith("org.springframework.")
                ? null
                : ClassUtils.resolveClassName(type, source.getBeanClassLoader());
    }

    private void note(String bean, NexusModule module) {
        moduleByBean.put(bean, module.value());
        deployAsByModule.merge(module.value(), module.deployAs(), (known, other) -> known.isEmpty() ? other : known);
    }

    /** Returns the declared modules, each with its {@code deployAs} or the empty string. */
    public SortedMap<String, String> modules() {
        return Collections.unmodifiableSortedMap(deployAsByModule);
    }

    /** Returns the application's own beans. */
    public List<DefinedBean> beans() {
        return beans;
    }

    public String moduleOf(String bean) {
        return moduleByBean.getOrDefault(bean, AppModule.DEFAULT_NAME);
    }

    /** Returns the definitions, in a factory that must never be asked for an instance. */
    public ConfigurableListableBeanFactory definitions() {
        return definitions;
    }

    /** Returns the one bean that can be injected as a type of the application's, if there is just one. */
    public @Nullable DefinedBean soleBeanOf(ResolvableType type) {
        List<DefinedBean> found = beans.stream()
                .filter(bean -> type.isAssignableFrom(bean.type()))
                .toList();
        return found.size() == 1 && DefinedBean.isApplicationClass(type.toClass()) ? found.get(0) : null;
    }
}
