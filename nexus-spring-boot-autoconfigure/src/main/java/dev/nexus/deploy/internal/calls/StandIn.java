package dev.nexus.deploy.internal.calls;

import dev.nexus.core.catalog.DefinedBean;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Takes the place of another module's service. It is an instance of the service's class, whose constructor never ran.
 */
public final class StandIn implements MethodInterceptor {

    private final String module;
    private final DefinedBean service;
    private final Supplier<ModuleMethods> methods;

    private StandIn(String module, DefinedBean service, Supplier<ModuleMethods> methods) {
        this.module = module;
        this.service = service;
        this.methods = methods;
    }

    /** Returns the stand-in for the beans of one module. */
    public static Object of(String module, DefinedBean service, ObjectProvider<ModuleMethods> methods) {
        ProxyFactory proxies = new ProxyFactory();
        proxies.setTargetClass(service.beanClass());
        proxies.setProxyTargetClass(true);
        proxies.setOpaque(true);
        proxies.addAdvice(new StandIn(module, service, SingletonSupplier.of(methods::getObject)));
        return proxies.getProxy(service.beanClass().getClassLoader());
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) {
        if (ReflectionUtils.isToStringMethod(invocation.getMethod())) {
            return "Stand-in for " + service.beanClass().getName();
        }
        return methods.get().of(service, invocation.getMethod()).call(module, invocation.getArguments());
    }
}
