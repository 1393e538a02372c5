package dev.nexus.deploy.internal;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.deploy.internal.calls.ModuleMethods;
import dev.nexus.deploy.internal.calls.StandIn;
import dev.nexus.deploy.internal.modules.Placement;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;

/**
 * Injects a stand-in wherever a bean asks for a service of another module that can be split off. Stand-ins are not
 * beans, so nothing schedules, listens or filters through them.
 */
final class StandInResolver extends ContextAnnotationAutowireCandidateResolver {

    private final Placement placement;
    private final BeanFactory beans;
    private final Map<String, Object> standIns = new ConcurrentHashMap<>();

    StandInResolver(Placement placement, BeanFactory beans) {
        this.placement = placement;
        this.beans = beans;
    }

    @Override
    public @Nullable Object getSuggestedValue(DependencyDescriptor descriptor) {
        Object value = super.getSuggestedValue(descriptor);
        Class<?> holder = holderOf(descriptor);
        if (value != null || holder == null || !DefinedBean.isApplicationClass(descriptor.getDependencyType())) {
            return value;
        }
        for (Placement.Link link : placement.links()) {
            if (descriptor.getDependencyType().isAssignableFrom(link.to().beanClass())
                    && injects(holder, descriptor, link)
                    && link.to().equals(placement.beans().soleBeanOf(descriptor.getResolvableType()))) {
                String module = placement.beans().moduleOf(link.from().name());
                return standIns.computeIfAbsent(
                        module + " " + link.to().name(),
                        key -> StandIn.of(module, link.to(), beans.getBeanProvider(ModuleMethods.class)));
            }
        }
        return null;
    }

    private static @Nullable Class<?> holderOf(DependencyDescriptor descriptor) {
        MethodParameter parameter = descriptor.getMethodParameter();
        if (parameter != null) {
            return ClassUtils.getUserClass(parameter.getContainingClass());
        }
        return descriptor.getField() == null ? null : descriptor.getField().getDeclaringClass();
    }

    private boolean injects(Class<?> holder, DependencyDescriptor descriptor, Placement.Link link) {
        MethodParameter parameter = descriptor.getMethodParameter();
        Method factory = link.factory();
        return holder.isAssignableFrom(link.from().beanClass())
                || (factory != null && parameter != null && factory.equals(parameter.getMethod()));
    }

    @Override
    public AutowireCandidateResolver cloneIfNecessary() {
        return new StandInResolver(placement, beans);
    }
}
