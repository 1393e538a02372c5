package dev.nexus.core.catalog;

import dev.nexus.core.wiring.WiringProblems;
import java.lang.reflect.Method;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.util.ClassUtils;

/** Stops start-up if a bean has handlers that its definition did not show, which would otherwise go unserved. */
public final class UnseenHandlers implements SmartInitializingSingleton {

    private final ConfigurableListableBeanFactory beanFactory;
    private final Catalog catalog;

    public UnseenHandlers(ConfigurableListableBeanFactory beanFactory, Catalog catalog) {
        this.beanFactory = beanFactory;
        this.catalog = catalog;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Set<String> seen = catalog.operations().stream()
                .map(operation -> operation.service().beanName() + "."
                        + operation.handler().method().getName())
                .collect(Collectors.toSet());
        WiringProblems problems = new WiringProblems();
        for (String name : beanFactory.getSingletonNames()) {
            Object bean = beanFactory.getSingleton(name);
            Class<?> type = bean == null ? Object.class : ClassUtils.getUserClass(AopUtils.getTargetClass(bean));
            if (!DefinedBean.isApplicationClass(type) || ScopedProxyUtils.isScopedTarget(name)) {
                continue;
            }
            for (Method method : HandlerScanner.handlerMethods(type)) {
                if (!seen.contains(name + "." + method.getName())) {
                    problems.add(
                            HandlerScanner.where(type, method),
                            "The definition of the bean '" + name + "' does not show this handler.",
                            "Declare " + type.getSimpleName() + " as the return type of its @Bean method.");
                }
            }
        }
        problems.throwIfAny();
    }
}
