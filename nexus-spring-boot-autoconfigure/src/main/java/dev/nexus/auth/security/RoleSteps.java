package dev.nexus.auth.security;

import dev.nexus.auth.security.internal.Authentications;
import dev.nexus.core.catalog.Operation;
import dev.nexus.core.pipeline.Step;
import dev.nexus.core.pipeline.StepSource;
import java.util.Objects;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authorization.AuthoritiesAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.AuthorizationResult;
import org.springframework.security.authorization.method.Jsr250AuthorizationManager;
import org.springframework.security.authorization.method.SecuredAuthorizationManager;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.util.SimpleMethodInvocation;
import reactor.core.publisher.Mono;

/**
 * Enforces {@code @Secured} and the JSR-250 annotations under {@code @EnableReactiveMethodSecurity}, which has no
 * interceptor for them. They do not read arguments, so Spring's managers can decide without a proxy.
 */
final class RoleSteps implements StepSource {

    private final BeanFactory beans;

    RoleSteps(BeanFactory beans) {
        this.beans = beans;
    }

    static boolean standsIn(MethodRule rule, BeanFactory beans) {
        return !rule.hasExpression() && MethodRule.reactiveIsEnabled(beans) && !beans.containsBean(rule.beanName());
    }

    @Override
    public Stage stage() {
        return Stage.GUARDS;
    }

    @Override
    public Step wrap(Operation operation, Step next) {
        return wrap(operation, MethodRule.SECURED, wrap(operation, MethodRule.JSR250, next));
    }

    private Step wrap(Operation operation, MethodRule rule, Step next) {
        if (!standsIn(rule, beans) || rule.on(operation).isEmpty()) {
            return next;
        }
        AuthorizationManager<MethodInvocation> decisions = decisions(rule);
        Object bean = operation.handler().target().apply(beans);
        MethodInvocation invocation = new SimpleMethodInvocation(
                Objects.requireNonNullElse(AopProxyUtils.getSingletonTarget(bean), bean),
                operation.handler().method());
        return call -> {
            AuthorizationResult result =
                    decisions.authorize(() -> Authentications.of(call.caller().identity()), invocation);
            return result != null && result.isGranted()
                    ? next.run(call)
                    : Mono.error(new AccessDeniedException("Access is denied"));
        };
    }

    private AuthorizationManager<MethodInvocation> decisions(MethodRule rule) {
        AuthoritiesAuthorizationManager authorities = new AuthoritiesAuthorizationManager();
        beans.getBeanProvider(RoleHierarchy.class).ifUnique(authorities::setRoleHierarchy);
        if (rule == MethodRule.SECURED) {
            SecuredAuthorizationManager secured = new SecuredAuthorizationManager();
            secured.setAuthoritiesAuthorizationManager(authorities);
            return secured;
        }
        Jsr250AuthorizationManager jsr250 = new Jsr250AuthorizationManager();
        jsr250.setAuthoritiesAuthorizationManager(authorities);
        // No lambda: its parameter would keep Spring from inspecting this bean without spring-security-config.
        GrantedAuthorityDefaults defaults =
                beans.getBeanProvider(GrantedAuthorityDefaults.class).getIfUnique();
        if (defaults != null) {
            jsr250.setRolePrefix(defaults.getRolePrefix());
        }
        return jsr250;
    }
}
