package dev.nexus.auth.security;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.aopalliance.aop.Advice;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Pointcut;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.AopUtils;
import org.springframework.security.authorization.method.AuthorizationAdvisor;
import org.springframework.util.function.SingletonSupplier;

/**
 * Stands in for one of Spring's method interceptors. An application can enable only the plain or only the reactive
 * kind, so handlers that need the other are passed to its counterpart. Every other method is left to the original.
 */
final class DualInterceptor implements AuthorizationAdvisor {

    private final AuthorizationAdvisor original;
    private final Supplier<MethodInterceptor> counterpart;
    private final Map<Method, MethodInterceptor> diverted = new ConcurrentHashMap<>();

    DualInterceptor(AuthorizationAdvisor original, Supplier<MethodInterceptor> counterpart) {
        this.original = original;
        this.counterpart = SingletonSupplier.of(counterpart);
    }

    void divert(Object bean, Method handler) {
        diverted.put(declared(bean, handler), counterpart.get());
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Object target = invocation.getThis();
        MethodInterceptor chosen = target == null || diverted.isEmpty()
                ? original
                : diverted.getOrDefault(declared(target, invocation.getMethod()), original);
        return chosen.invoke(invocation);
    }

    private static Method declared(Object bean, Method method) {
        return AopUtils.getMostSpecificMethod(method, AopProxyUtils.ultimateTargetClass(bean));
    }

    @Override
    public Pointcut getPointcut() {
        return original.getPointcut();
    }

    @Override
    public Advice getAdvice() {
        return this;
    }

    @Override
    public int getOrder() {
        return original.getOrder();
    }
}
