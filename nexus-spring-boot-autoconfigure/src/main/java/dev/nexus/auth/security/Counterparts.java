package dev.nexus.auth.security;

import java.util.function.Consumer;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.springframework.context.ApplicationContext;
import org.springframework.core.ResolvableType;
import org.springframework.security.access.PermissionEvaluator;
import org.springframework.security.access.expression.method.DefaultMethodSecurityExpressionHandler;
import org.springframework.security.access.expression.method.MethodSecurityExpressionHandler;
import org.springframework.security.access.hierarchicalroles.RoleHierarchy;
import org.springframework.security.authorization.AuthorizationManagerFactory;
import org.springframework.security.authorization.method.AuthorizationManagerAfterMethodInterceptor;
import org.springframework.security.authorization.method.AuthorizationManagerAfterReactiveMethodInterceptor;
import org.springframework.security.authorization.method.AuthorizationManagerBeforeMethodInterceptor;
import org.springframework.security.authorization.method.PostAuthorizeAuthorizationManager;
import org.springframework.security.authorization.method.PostAuthorizeReactiveAuthorizationManager;
import org.springframework.security.authorization.method.PostFilterAuthorizationMethodInterceptor;
import org.springframework.security.authorization.method.PostFilterAuthorizationReactiveMethodInterceptor;
import org.springframework.security.authorization.method.PreAuthorizeAuthorizationManager;
import org.springframework.security.authorization.method.PreFilterAuthorizationMethodInterceptor;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.annotation.AnnotationTemplateExpressionDefaults;

/** Builds Spring's interceptors of the kind that the application did not enable, from the same beans as its own. */
final class Counterparts {

    private final ApplicationContext context;
    private final MethodSecurityExpressionHandler expressions;

    Counterparts(ApplicationContext context) {
        this.context = context;
        this.expressions =
                context.getBeanProvider(MethodSecurityExpressionHandler.class).getIfUnique(() -> defaults(context));
    }

    /** With {@code @EnableMethodSecurity} the expression handler is no bean, so this makes its equal. */
    @SuppressWarnings("deprecation")
    private static MethodSecurityExpressionHandler defaults(ApplicationContext context) {
        DefaultMethodSecurityExpressionHandler handler = new DefaultMethodSecurityExpressionHandler();
        handler.setApplicationContext(context);
        context.getBeanProvider(RoleHierarchy.class).ifUnique(handler::setRoleHierarchy);
        context.getBeanProvider(GrantedAuthorityDefaults.class)
                .ifUnique(defaults -> handler.setDefaultRolePrefix(defaults.getRolePrefix()));
        context.getBeanProvider(PermissionEvaluator.class).ifUnique(handler::setPermissionEvaluator);
        context.<AuthorizationManagerFactory<MethodInvocation>>getBeanProvider(
                        ResolvableType.forClassWithGenerics(AuthorizationManagerFactory.class, MethodInvocation.class))
                .ifUnique(handler::setAuthorizationManagerFactory);
        return handler;
    }

    MethodInterceptor of(MethodRule rule) {
        boolean plain = MethodRule.reactiveIsEnabled(context);
        return switch (rule) {
            case PRE_FILTER -> plainPreFilter();
            case PRE_AUTHORIZE -> plainPreAuthorize();
            case POST_AUTHORIZE -> plain ? plainPostAuthorize() : reactivePostAuthorize();
            case POST_FILTER -> plain ? plainPostFilter() : reactivePostFilter();
            case SECURED, JSR250 -> throw new IllegalArgumentException(rule + " has only one kind of interceptor");
        };
    }

    private MethodInterceptor plainPreFilter() {
        var interceptor = new PreFilterAuthorizationMethodInterceptor();
        interceptor.setExpressionHandler(expressions);
        withTemplates(interceptor::setTemplateDefaults);
        return interceptor;
    }

    private MethodInterceptor plainPreAuthorize() {
        var decisions = new PreAuthorizeAuthorizationManager();
        decisions.setExpressionHandler(expressions);
        decisions.setApplicationContext(context);
        withTemplates(decisions::setTemplateDefaults);
        return AuthorizationManagerBeforeMethodInterceptor.preAuthorize(decisions);
    }

    private MethodInterceptor plainPostAuthorize() {
        var decisions = new PostAuthorizeAuthorizationManager();
        decisions.setExpressionHandler(expressions);
        decisions.setApplicationContext(context);
        withTemplates(decisions::setTemplateDefaults);
        return AuthorizationManagerAfterMethodInterceptor.postAuthorize(decisions);
    }

    private MethodInterceptor reactivePostAuthorize() {
        var decisions = new PostAuthorizeReactiveAuthorizationManager(expressions);
        decisions.setApplicationContext(context);
        withTemplates(decisions::setTemplateDefaults);
        return AuthorizationManagerAfterReactiveMethodInterceptor.postAuthorize(decisions);
    }

    private MethodInterceptor plainPostFilter() {
        var interceptor = new PostFilterAuthorizationMethodInterceptor();
        interceptor.setExpressionHandler(expressions);
        withTemplates(interceptor::setTemplateDefaults);
        return interceptor;
    }

    private MethodInterceptor reactivePostFilter() {
        var interceptor = new PostFilterAuthorizationReactiveMethodInterceptor(expressions);
        withTemplates(interceptor::setTemplateDefaults);
        return interceptor;
    }

    private void withTemplates(Consumer<AnnotationTemplateExpressionDefaults> setter) {
        context.getBeanProvider(AnnotationTemplateExpressionDefaults.class).ifUnique(setter);
    }
}
