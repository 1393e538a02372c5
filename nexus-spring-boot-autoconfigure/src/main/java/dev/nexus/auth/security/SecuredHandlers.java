package dev.nexus.auth.security;

import dev.nexus.auth.IdentityResolver;
import dev.nexus.auth.internal.SecurityBridge;
import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.catalog.Result;
import dev.nexus.core.wiring.WiringProblems;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.ReactiveAuthorizationManager;
import org.springframework.security.authorization.method.AuthorizationAdvisor;
import org.springframework.security.authorization.method.MethodInvocationResult;
import org.springframework.security.config.ObjectPostProcessor;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives each handler that has a method-security annotation the kind of interceptor that it needs, and stops start-up
 * where the annotation would be skipped or could never be passed. It looks at the finished beans, since only their
 * proxies tell what will run.
 */
final class SecuredHandlers implements SmartInitializingSingleton {

    private static final Pattern BEAN_CALL = Pattern.compile("@(\\w+)\\.(\\w+)\\([^()]*\\)(?!\\s*\\.)");

    private final Catalog catalog;
    private final ConfigurableListableBeanFactory beans;
    private final Supplier<Boolean> reactiveIsAskedFor;
    private final WiringProblems problems = new WiringProblems();

    SecuredHandlers(Catalog catalog, ConfigurableListableBeanFactory beans) {
        this.catalog = catalog;
        this.beans = beans;
        this.reactiveIsAskedFor = SingletonSupplier.of(
                () -> beans.getBeanNamesForAnnotation(EnableReactiveMethodSecurity.class).length > 0);
    }

    @Override
    public void afterSingletonsInstantiated() {
        for (Operation operation : catalog.operations()) {
            for (MethodRule rule : MethodRule.values()) {
                List<Annotation> found = rule.on(operation);
                if (!found.isEmpty()) {
                    secure(new Usage(operation, rule, found.get(found.size() - 1)));
                }
            }
        }
        problems.throwIfAny();
    }

    private void secure(Usage use) {
        if (!has(SecurityBridge.class) && !has(IdentityResolver.class)) {
            report(
                    use,
                    "needs a caller, but nothing can tell who is calling.",
                    "Declare a security filter chain or an IdentityResolver bean.");
        }
        Method method = use.operation().handler().method();
        Object bean = use.operation().handler().target().apply(beans);
        AuthorizationAdvisor interceptor = use.rule().interceptor(bean, method).orElse(null);
        if (interceptor == null) {
            if (!RoleSteps.standsIn(use.rule(), beans)) {
                reportSkipped(use);
            }
            return;
        }
        if (use.rule().hasExpression() && !isUnderstood(interceptor)) {
            report(
                    use,
                    "cannot be relied on, since this version of Spring Security sets up method security in a way that Nexus does not know.",
                    "Use the version that Spring Boot manages, upgrade Nexus, or guard the handler with @Requires.");
            return;
        }
        boolean reactiveAtHand = interceptor instanceof DualInterceptor
                ? MethodRule.reactiveIsEnabled(beans)
                : interceptor.getClass().getSimpleName().contains("Reactive");
        boolean reactive = use.rule().needsReactive(method, reactiveAtHand);
        if (reactive != reactiveAtHand) {
            if (interceptor instanceof DualInterceptor dual && !isCustomised(use.rule(), reactiveAtHand)) {
                dual.divert(bean, method);
            } else {
                report(
                        use,
                        "needs %s method security, and the application has customised the other kind."
                                .formatted(reactive ? "reactive" : "plain"),
                        reactive ? "Return a plain value." : "Return a Mono or a Flux.");
            }
        }
        if (!reactive) {
            checkPlainExpression(use);
        }
        checkResult(use);
    }

    /**
     * Spring's enabling annotations hide which kind of interceptor they declare, so that is told from the names of its
     * beans. This notices when those names no longer hold.
     */
    private boolean isUnderstood(AuthorizationAdvisor interceptor) {
        if (interceptor instanceof DualInterceptor) {
            return MethodRule.reactiveIsEnabled(beans) || !reactiveIsAskedFor.get();
        }
        String origin = interceptor.getClass().getPackageName();
        return !origin.startsWith("org.springframework.security.")
                || origin.equals(AuthorizationAdvisor.class.getPackageName());
    }

    private boolean has(Class<?> type) {
        return beans.getBeanNamesForType(type).length > 0;
    }

    private void reportSkipped(Usage use) {
        if (beans.containsBean(use.rule().beanName())) {
            report(
                    use,
                    "would be skipped, since calls to it do not pass through a method-security proxy.",
                    "Put it on a method of a bean that Spring creates and that no BeanPostProcessor depends on, "
                            + "and use the proxy advice mode.");
        } else {
            report(
                    use,
                    "would be skipped, since method security is not enabled for it.",
                    "Put @EnableReactiveMethodSecurity or @EnableMethodSecurity(%s = true) on a configuration class."
                            .formatted(use.rule().attribute()));
        }
    }

    /** A counterpart would leave out what the application has wrapped around Spring's authorization manager. */
    private boolean isCustomised(MethodRule rule, boolean reactive) {
        if (rule != MethodRule.PRE_AUTHORIZE && rule != MethodRule.POST_AUTHORIZE) {
            return false;
        }
        ResolvableType decisions = ResolvableType.forClassWithGenerics(
                reactive ? ReactiveAuthorizationManager.class : AuthorizationManager.class,
                rule.readsResult() ? MethodInvocationResult.class : MethodInvocation.class);
        return Stream.of(beans.getBeanNamesForType(
                        ResolvableType.forClassWithGenerics(ObjectPostProcessor.class, decisions)))
                .anyMatch(name -> !beans.containsBeanDefinition(name)
                        || beans.getBeanDefinition(name).getRole() == BeanDefinition.ROLE_APPLICATION);
    }

    private void checkPlainExpression(Usage use) {
        if (!(AnnotationUtils.getValue(use.annotation()) instanceof String expression)) {
            return;
        }
        Matcher calls = BEAN_CALL.matcher(expression);
        while (calls.find()) {
            String name = calls.group(2);
            Class<?> type = beans.containsBean(calls.group(1)) ? beans.getType(calls.group(1)) : null;
            List<Method> overloads = type == null
                    ? List.of()
                    : Stream.of(type.getMethods())
                            .filter(method -> method.getName().equals(name))
                            .toList();
            if (!overloads.isEmpty() && overloads.stream().allMatch(MethodRule::returnsPublisher)) {
                report(
                        use,
                        "calls " + calls.group() + ", whose reactive answer cannot be awaited here.",
                        "Have that method return a boolean, or use @EnableReactiveMethodSecurity and return a Mono or "
                                + "a Flux from the handler.");
            }
        }
    }

    private void checkResult(Usage use) {
        Result result = use.operation().result();
        Method method = use.operation().handler().method();
        if (!use.rule().readsResult() || result.delivery() != Result.Delivery.LATER) {
            return;
        }
        if (!MethodRule.returnsPublisher(method)) {
            report(use, "would see the future instead of its value.", "Return a Mono or a plain value.");
        } else if (use.rule() == MethodRule.POST_FILTER && result.type().isContainerType()) {
            report(use, "would see the whole collection instead of its items.", "Return a Flux or a plain collection.");
        }
    }

    private void report(Usage use, String what, String remedy) {
        problems.add(
                use.operation().where(),
                "Its @" + use.annotation().annotationType().getSimpleName() + " " + what,
                remedy);
    }

    private record Usage(Operation operation, MethodRule rule, Annotation annotation) {}
}
