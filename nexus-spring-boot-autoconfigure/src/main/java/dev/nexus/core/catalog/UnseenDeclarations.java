package dev.nexus.core.catalog;

import dev.nexus.Middleware;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;

/**
 * Stops start-up if a bean's class has handlers, guards or other annotations that its definition did not show. The
 * catalog is read from definitions, so they would otherwise have no effect.
 */
public final class UnseenDeclarations implements SmartInitializingSingleton {

    private static final List<String> OWN = List.of("dev.nexus.");

    /** Method security is none of Nexus's business except on a handler, where it checks that it takes effect. */
    private static final List<String> ON_HANDLERS =
            List.of("dev.nexus.", "jakarta.annotation.security.", "org.springframework.security.access.");

    private final ConfigurableListableBeanFactory beanFactory;
    private final Catalog catalog;
    private final WiringProblems problems = new WiringProblems();

    public UnseenDeclarations(ConfigurableListableBeanFactory beanFactory, Catalog catalog) {
        this.beanFactory = beanFactory;
        this.catalog = catalog;
    }

    @Override
    public void afterSingletonsInstantiated() {
        Map<String, Class<?>> shown = new HashMap<>();
        DefinedBean.all(beanFactory).forEach(bean -> shown.put(bean.name(), bean.beanClass()));
        catalog.services().forEach(service -> shown.put(service.beanName(), service.type()));
        List<Class<?>> types = new ArrayList<>(shown.values());
        instances().forEach((name, bean) -> {
            Class<?> type = ClassUtils.getUserClass(AopProxyUtils.ultimateTargetClass(bean));
            if (DefinedBean.isApplicationClass(type)) {
                types.add(type);
                check(name, type, shown.getOrDefault(name, Object.class));
            }
        });
        problems.throwIfAny();
        StrayHandlers.lookFor(beanFactory, types);
    }

    /** Returns the singletons so far, and the beans that calls can pass through even if those are lazy. */
    private Map<String, Object> instances() {
        Map<String, Object> instances = new TreeMap<>();
        Stream.concat(
                        ownOperations().map(operation -> operation.service().beanName()),
                        Stream.of(beanFactory.getBeanNamesForType(Middleware.class, false, false)))
                .forEach(name -> instances.computeIfAbsent(name, beanFactory::getBean));
        for (String name : beanFactory.getSingletonNames()) {
            Object bean = beanFactory.getSingleton(name);
            if (bean != null && !(bean instanceof FactoryBean<?>) && !ScopedProxyUtils.isScopedTarget(name)) {
                instances.putIfAbsent(name, bean);
            }
        }
        return instances;
    }

    /** Leaves out those that Nexus serves on a bean's behalf, such as a store's. */
    private Stream<Operation> ownOperations() {
        return catalog.operations().stream()
                .filter(operation -> operation
                        .handler()
                        .method()
                        .getDeclaringClass()
                        .isAssignableFrom(operation.service().type()));
    }

    private void check(String name, Class<?> type, Class<?> shown) {
        Set<String> handlers = ownOperations()
                .filter(operation -> operation.service().beanName().equals(name))
                .map(operation -> operation.handler().method().getName())
                .collect(Collectors.toSet());
        if (!HandlerDefinition.annotationsOn(type, Middleware.AppWide.class).isEmpty()
                && beanFactory.isTypeMatch(name, Middleware.class)
                && !catalog.clientOperations().stream()
                        .allMatch(operation -> operation.middleware().contains(name))) {
            report(type.getName(), name, type, "its @AppWide");
        }
        if (!type.equals(shown)) {
            compare(type.getName(), name, type, type, List.of(shown), handlers.isEmpty() ? OWN : ON_HANDLERS);
        }
        for (Method method : HandlerScanner.methods(type)) {
            boolean served = handlers.contains(method.getName());
            if (!served && ExposureReader.isHandler(method)) {
                report(HandlerScanner.where(type, method), name, type, "this handler");
            } else if (!method.getDeclaringClass().isAssignableFrom(shown)) {
                List<Method> visible = Overrides.of(method).stream()
                        .filter(declared -> declared.getDeclaringClass().isAssignableFrom(shown))
                        .toList();
                compare(HandlerScanner.where(type, method), name, type, method, visible, served ? ON_HANDLERS : OWN);
            }
        }
    }

    private void compare(
            String where,
            String name,
            Class<?> type,
            AnnotatedElement actual,
            List<? extends AnnotatedElement> visible,
            List<String> packages) {
        Set<Annotation> seen =
                visible.stream().flatMap(place -> annotations(place, packages)).collect(Collectors.toSet());
        String unseen = annotations(actual, packages)
                .filter(annotation -> !seen.contains(annotation) && !(annotation instanceof Middleware.AppWide))
                .map(annotation -> "@" + annotation.annotationType().getSimpleName())
                .distinct()
                .collect(Collectors.joining(" and "));
        if (!unseen.isEmpty()) {
            report(where, name, type, "its " + unseen);
        }
    }

    private static Stream<Annotation> annotations(AnnotatedElement place, List<String> packages) {
        return MergedAnnotations.from(place, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                .filter(found -> packages.stream().anyMatch(found.getType().getName()::startsWith))
                .map(MergedAnnotation::synthesize);
    }

    private void report(String where, String name, Class<?> type, String what) {
        problems.add(
                where,
                "The definition of the bean '" + name + "' does not show " + what + ".",
                "Declare " + type.getSimpleName() + " as the return type of its @Bean method.");
    }
}
