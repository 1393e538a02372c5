package dev.nexus.deploy.internal;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.deploy.internal.calls.ModuleMethods;
import dev.nexus.deploy.internal.calls.StandIn;
import dev.nexus.deploy.internal.modules.Placement;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.beans.factory.annotation.QualifierAnnotationAutowireCandidateResolver;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.AutowireCandidateResolver;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;

/**
 * Injects a stand-in wherever a bean asks for a service of another module that can be split off. Stand-ins are not
 * beans, so nothing schedules, listens or filters through them.
 *
 * <p>All else is left to the resolver that was there. It has this superclass only because Spring replaces a resolver
 * that has not.
 */
final class StandInResolver extends ContextAnnotationAutowireCandidateResolver {

    private final Placement placement;
    private final BeanFactory beans;
    private final AutowireCandidateResolver original;
    private final Map<String, Object> standIns = new ConcurrentHashMap<>();

    StandInResolver(Placement placement, BeanFactory beans, AutowireCandidateResolver original) {
        this.original = original;
        this.placement = placement;
        this.beans = beans;
    }

    @Override
    public @Nullable Object getSuggestedValue(DependencyDescriptor descriptor) {
        Object value = original.getSuggestedValue(descriptor);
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
    public boolean isAutowireCandidate(BeanDefinitionHolder candidate, DependencyDescriptor descriptor) {
        return original.isAutowireCandidate(candidate, descriptor);
    }

    @Override
    public boolean isRequired(DependencyDescriptor descriptor) {
        return original.isRequired(descriptor);
    }

    @Override
    public boolean hasQualifier(DependencyDescriptor descriptor) {
        return original.hasQualifier(descriptor);
    }

    @Override
    public @Nullable String getSuggestedName(DependencyDescriptor descriptor) {
        return original.getSuggestedName(descriptor);
    }

    @Override
    public @Nullable Object getLazyResolutionProxyIfNecessary(DependencyDescriptor descriptor, @Nullable String bean) {
        return original.getLazyResolutionProxyIfNecessary(descriptor, bean);
    }

    @Override
    public @Nullable Class<?> getLazyResolutionProxyClass(DependencyDescriptor descriptor, @Nullable String bean) {
        return original.getLazyResolutionProxyClass(descriptor, bean);
    }

    @Override
    public void addQualifierType(Class<? extends Annotation> type) {
        if (original instanceof QualifierAnnotationAutowireCandidateResolver qualifying) {
            qualifying.addQualifierType(type);
        }
    }

    @Override
    public void setBeanFactory(BeanFactory factory) {
        if (original instanceof BeanFactoryAware aware) {
            aware.setBeanFactory(factory);
        }
    }

    @Override
    public AutowireCandidateResolver cloneIfNecessary() {
        return new StandInResolver(placement, beans, original.cloneIfNecessary());
    }
}
