package dev.nexus.deploy.internal;

import dev.nexus.deploy.internal.calls.RequestCallers;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.modules.InjectionCheck;
import dev.nexus.deploy.internal.modules.ModuleBeans;
import dev.nexus.deploy.internal.modules.Placement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Drops the beans of modules that run in other units, and has stand-ins injected between modules. */
final class UnitBeans implements BeanFactoryPostProcessor {

    private final DeployFile file;
    private @Nullable Placement placement;

    UnitBeans(DeployFile file) {
        this.file = file;
    }

    Placement placement() {
        return Objects.requireNonNull(placement);
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        Placement found = new Placement(file, new ModuleBeans(beanFactory), beanFactory);
        placement = found;
        InjectionCheck.check(found, file.problems());
        file.problems().throwIfAny();

        DefaultListableBeanFactory registry = (DefaultListableBeanFactory) beanFactory;
        for (String name : registry.getBeanDefinitionNames()) {
            if (!found.isLocal(found.beans().moduleOf(name))) {
                registry.removeBeanDefinition(name);
            }
        }
        if (!found.links().isEmpty()) {
            registry.setAutowireCandidateResolver(
                    new StandInResolver(found, registry, registry.getAutowireCandidateResolver()));
            // Even a filter that only passes requests on has a cost, so an application with no such calls has none.
            registry.registerBeanDefinition("nexusRequestCallers", new RootBeanDefinition(RequestCallers.class));
            // A stand-in is no bean, so the order of destruction and the architecture graph would not know of it.
            found.links().stream()
                    .filter(link -> registry.containsBean(link.from().name()))
                    .forEach(link -> registry.registerDependentBean(
                            link.to().name(), link.from().name()));
        }
    }
}
