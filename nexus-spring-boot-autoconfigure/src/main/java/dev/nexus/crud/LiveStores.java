package dev.nexus.crud;

import dev.nexus.core.catalog.Catalog;
import dev.nexus.core.catalog.CrudResource;
import dev.nexus.core.pipeline.Relay;
import dev.nexus.core.wiring.WiringException;
import dev.nexus.core.wiring.WiringProblem;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Makes the store bean of a live resource announce its changes. It wraps the bean rather than the operations, so that
 * changes by a replacement handler, or by any other code, are announced too.
 */
final class LiveStores implements BeanPostProcessor, SmartInitializingSingleton {

    private final ConfigurableListableBeanFactory beans;
    private final Map<String, SingletonSupplier<LiveEvents>> events = new ConcurrentHashMap<>();

    LiveStores(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        Method method = bean instanceof Store<?, ?> ? CrudBean.annotatedMethod(beans, name) : null;
        if (method == null
                || !Objects.requireNonNull(AnnotatedElementUtils.findMergedAnnotation(method, AsCrud.class))
                        .live()) {
            return bean;
        }
        Class<?> declared = method.getReturnType();
        if (!declared.isInterface()
                && (Modifier.isFinal(declared.getModifiers())
                        || Modifier.isFinal(bean.getClass().getModifiers()))) {
            throw new WiringException(List.of(new WiringProblem(
                    method.getDeclaringClass().getName() + "." + method.getName(),
                    "A live store is wrapped, which its final class does not allow.",
                    "Declare Store<T, ID> as the method's return type.")));
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(!declared.isInterface());
        proxy.addAdvice(new Announcer(eventsOf(name)));
        return proxy.getProxy(beans.getBeanClassLoader());
    }

    /** A replica must hear of the others' changes before it has made one itself. */
    @Override
    public void afterSingletonsInstantiated() {
        if (beans.getBeanNamesForType(Relay.class).length > 0) {
            beans.getBean(Catalog.class).resources().stream()
                    .filter(CrudResource::live)
                    .forEach(resource -> eventsOf(resource.service().beanName()).obtain());
        }
    }

    private SingletonSupplier<LiveEvents> eventsOf(String store) {
        return events.computeIfAbsent(store, name -> SingletonSupplier.of(() -> LiveEvents.of(beans, name)));
    }

    private record Announcer(Supplier<LiveEvents> events) implements org.aopalliance.intercept.MethodInterceptor {

        @Override
        public @Nullable Object invoke(org.aopalliance.intercept.MethodInvocation call) throws Throwable {
            Object result = call.proceed();
            String method = call.getMethod().getName();
            int arguments = call.getArguments().length;
            if (method.equals("create") && arguments == 1 && result != null) {
                events.get().created(result);
            } else if (method.equals("update") && arguments == 2 && result instanceof Optional<?> updated) {
                updated.ifPresent(events.get()::updated);
            } else if (method.equals("delete") && arguments == 1 && Boolean.TRUE.equals(result)) {
                events.get().deleted(Objects.requireNonNull(call.getArguments()[0]));
            }
            return result;
        }
    }
}
