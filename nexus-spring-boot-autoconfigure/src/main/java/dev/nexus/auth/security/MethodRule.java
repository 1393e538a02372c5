package dev.nexus.auth.security;

import dev.nexus.core.catalog.Operation;
import jakarta.annotation.security.DenyAll;
import jakarta.annotation.security.RolesAllowed;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import org.reactivestreams.Publisher;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.access.annotation.Secured;
import org.springframework.security.access.prepost.PostAuthorize;
import org.springframework.security.access.prepost.PostFilter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.access.prepost.PreFilter;
import org.springframework.security.authorization.method.AuthorizationAdvisor;

/** The kinds of annotation that Spring's method security enforces, each with an interceptor of its own. */
enum MethodRule {
    PRE_FILTER("preFilter", PreFiltered.class, List.of(PreFilter.class)),
    PRE_AUTHORIZE("preAuthorize", PreAuthorized.class, List.of(PreAuthorize.class)),
    POST_AUTHORIZE("postAuthorize", PostAuthorized.class, List.of(PostAuthorize.class)),
    POST_FILTER("postFilter", PostFiltered.class, List.of(PostFilter.class)),
    SECURED("secured", SecuredByRole.class, List.of(Secured.class)),
    JSR250("jsr250", AllowedByRole.class, List.of(RolesAllowed.class, DenyAll.class));

    private static final String REACTIVE_CONFIGURATION = "_reactiveMethodSecurityConfiguration";

    private final String prefix;
    private final Class<?> specimen;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Class<? extends Annotation>> annotations;

    MethodRule(String prefix, Class<?> specimen, List<Class<? extends Annotation>> annotations) {
        this.prefix = prefix;
        this.specimen = specimen;
        this.annotations = annotations;
    }

    /** Tells whether the application has {@code @EnableReactiveMethodSecurity}. */
    static boolean reactiveIsEnabled(BeanFactory beans) {
        return beans.containsBean(REACTIVE_CONFIGURATION);
    }

    static boolean returnsPublisher(Method method) {
        return Publisher.class.isAssignableFrom(method.getReturnType());
    }

    /** Returns the name that both of Spring's enabling annotations give the interceptor. */
    String beanName() {
        return prefix + "AuthorizationMethodInterceptor";
    }

    /** Returns the attribute of {@code @EnableMethodSecurity} that switches it on. */
    String attribute() {
        return (hasExpression() ? "prePost" : prefix) + "Enabled";
    }

    boolean hasExpression() {
        return this != SECURED && this != JSR250;
    }

    boolean readsResult() {
        return this == POST_AUTHORIZE || this == POST_FILTER;
    }

    List<Annotation> on(Operation operation) {
        return annotations.stream()
                .<Annotation>flatMap(kind -> operation.handler().annotations(kind).stream())
                .toList();
    }

    /**
     * Tells whether a handler is to be checked by the reactive kind of interceptor. The plain kind can check any
     * handler before it runs, since the caller is on its thread then, but cannot see into a publisher.
     */
    boolean needsReactive(Method handler, boolean reactiveAtHand) {
        return returnsPublisher(handler) && (readsResult() || (this == PRE_AUTHORIZE && reactiveAtHand));
    }

    /** Finds the interceptor that enforces this rule when the method is called on this bean. */
    Optional<AuthorizationAdvisor> interceptor(Object bean, Method method) {
        if (bean instanceof Advised proxy) {
            Class<?> target = AopProxyUtils.ultimateTargetClass(bean);
            for (Advisor advisor : proxy.getAdvisors()) {
                if (advisor.getAdvice() instanceof AuthorizationAdvisor found
                        && AopUtils.canApply(found.getPointcut(), specimen)
                        && found.getPointcut().getClassFilter().matches(target)
                        && found.getPointcut().getMethodMatcher().matches(method, target)) {
                    return Optional.of(found);
                }
            }
        }
        return Optional.empty();
    }

    // An interceptor does not say which annotation it enforces, so its pointcut is tried on one of these.

    interface PreFiltered {
        @PreFilter("true")
        void call();
    }

    interface PreAuthorized {
        @PreAuthorize("true")
        void call();
    }

    interface PostAuthorized {
        @PostAuthorize("true")
        void call();
    }

    interface PostFiltered {
        @PostFilter("true")
        void call();
    }

    interface SecuredByRole {
        @Secured("any")
        void call();
    }

    interface AllowedByRole {
        @RolesAllowed("any")
        void call();
    }
}
