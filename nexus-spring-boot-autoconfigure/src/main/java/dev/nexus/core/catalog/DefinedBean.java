package dev.nexus.core.catalog;

import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.autoproxy.AutoProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * An application bean as its definition shows it.
 *
 * @param type its own class with its type arguments, never a proxy's
 */
public record DefinedBean(String name, ResolvableType type) {

    private static final List<String> LIBRARIES =
            List.of("java.", "org.springframework.", "io.micrometer.", "tools.jackson.", "reactor.");

    /** Returns the beans whose class is known and could carry Nexus annotations, sorted by name. */
    public static List<DefinedBean> all(ConfigurableListableBeanFactory beanFactory) {
        return matching(beanFactory, (name, type) -> isApplicationClass(type));
    }

    /** Returns those, and the beans of a library's type that the application's {@code @Bean} methods make. */
    public static List<DefinedBean> allThatInject(ConfigurableListableBeanFactory beanFactory) {
        return matching(beanFactory, (name, type) -> {
            Method factory = Injections.factoryMethod(name, beanFactory);
            return isApplicationClass(type) || (factory != null && isApplicationClass(factory.getDeclaringClass()));
        });
    }

    private static List<DefinedBean> matching(
            ConfigurableListableBeanFactory beanFactory, BiPredicate<String, Class<?>> wanted) {
        List<DefinedBean> beans = new ArrayList<>();
        for (String name : beanFactory.getBeanNamesForType(Object.class, true, false)) {
            if (beanFactory.containsBeanDefinition(ScopedProxyUtils.getTargetBeanName(name))) {
                continue;
            }
            ResolvableType type = typeOf(beanFactory, name);
            if (type != null && wanted.test(name, type.toClass())) {
                beans.add(new DefinedBean(
                        ScopedProxyUtils.isScopedTarget(name) ? ScopedProxyUtils.getOriginalBeanName(name) : name,
                        type));
            }
        }
        beans.sort(Comparator.comparing(DefinedBean::name));
        return beans;
    }

    public static boolean isApplicationClass(Class<?> type) {
        return LIBRARIES.stream().noneMatch(type.getName()::startsWith);
    }

    private static @Nullable ResolvableType typeOf(ConfigurableListableBeanFactory beanFactory, String name) {
        Class<?> type = beanFactory.getType(name, false);
        ResolvableType declared = ResolvableType.NONE;
        if (beanFactory.containsBeanDefinition(name)) {
            BeanDefinition definition = beanFactory.getMergedBeanDefinition(name);
            declared = definition.getResolvableType();
            if (definition.getAttribute(AutoProxyUtils.ORIGINAL_TARGET_CLASS_ATTRIBUTE) instanceof Class<?> original) {
                type = original;
            }
            // An instance that happens to exist already must not show more than a build tool would see.
            if (definition instanceof RootBeanDefinition root && root.getResolvedFactoryMethod() != null) {
                ResolvableType returned = ResolvableType.forMethodReturnType(root.getResolvedFactoryMethod());
                if (returned.getType() instanceof Class<?> || returned.getType() instanceof ParameterizedType) {
                    declared = FactoryBean.class.isAssignableFrom(returned.toClass())
                            ? returned.as(FactoryBean.class).getGeneric(0)
                            : returned;
                    type = declared.resolve(type == null ? Object.class : type);
                }
            }
        }
        if (type == null) {
            return null;
        }
        Class<?> own = ClassUtils.getUserClass(type);
        return own.equals(declared.resolve()) ? declared : ResolvableType.forClass(own);
    }

    public Class<?> beanClass() {
        return type.toClass();
    }

    /** Returns the methods that clients can call. */
    public List<Method> handlerMethods() {
        return HandlerScanner.handlerMethods(beanClass());
    }

    /** Returns how messages name one of its methods. */
    public String where(Method method) {
        return HandlerScanner.where(beanClass(), method);
    }

    /** Returns its methods, inherited ones too, each in its most specific form. */
    public List<Method> methods() {
        return HandlerScanner.methods(beanClass());
    }
}
