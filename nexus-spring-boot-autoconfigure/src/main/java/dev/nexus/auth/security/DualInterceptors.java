package dev.nexus.auth.security;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.security.authorization.method.AuthorizationAdvisor;

/** Puts a {@link DualInterceptor} in the place of each interceptor that Spring's enabling annotations declare. */
final class DualInterceptors implements BeanPostProcessor, PriorityOrdered {

    private static final String SPRINGS_OWN = "org.springframework.security.config.";

    private final ApplicationContext context;

    DualInterceptors(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof AuthorizationAdvisor original
                && bean.getClass().getName().startsWith(SPRINGS_OWN)) {
            for (MethodRule rule : MethodRule.values()) {
                if (rule.hasExpression() && rule.beanName().equals(name)) {
                    return new DualInterceptor(original, () -> new Counterparts(context).of(rule));
                }
            }
        }
        return bean;
    }

    /** Interceptors are created as soon as another post-processor's bean is considered for a proxy. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
