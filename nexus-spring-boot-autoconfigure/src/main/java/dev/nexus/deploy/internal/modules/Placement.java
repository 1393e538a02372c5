package dev.nexus.deploy.internal.modules;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Injections;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.file.Unit;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Which modules run in which unit, and which of them call each other. */
public final class Placement {

    private final DeployFile file;
    private final ModuleBeans beans;
    private final List<Link> links = new ArrayList<>();

    public Placement(DeployFile file, ModuleBeans beans, ConfigurableListableBeanFactory source) {
        this.file = file;
        this.beans = beans;
        if (beans.modules().keySet().stream().noneMatch(this::isSeparable)) {
            return;
        }
        for (DefinedBean bean : beans.beans()) {
            for (ResolvableType type : isNexus(bean) ? List.<ResolvableType>of() : Injections.of(bean, source)) {
                DefinedBean target = beans.soleBeanOf(type);
                if (target != null && crosses(beans.moduleOf(bean.name()), target)) {
                    links.add(new Link(bean, target, Injections.factoryMethod(bean.name(), source)));
                }
            }
        }
    }

    /** What Nexus itself asks for, such as the resolver, is {@link UnitsCheck}'s concern. */
    private static boolean isNexus(DefinedBean bean) {
        return Objects.equals(
                bean.beanClass().getProtectionDomain().getCodeSource(),
                Placement.class.getProtectionDomain().getCodeSource());
    }

    public DeployFile file() {
        return file;
    }

    public ModuleBeans beans() {
        return beans;
    }

    /** Returns each injection of a bean into another module, where the bean's own can be split off. */
    public List<Link> links() {
        return List.copyOf(links);
    }

    /** Tells whether a module reaches a bean through a stand-in. */
    private boolean crosses(String module, DefinedBean target) {
        String other = beans.moduleOf(target.name());
        return !other.equals(module) && isSeparable(other);
    }

    public boolean isSeparable(String module) {
        return !owners(module).isEmpty()
                || !beans.modules().getOrDefault(module, "").isEmpty();
    }

    /** Returns the units that claim a module. Calls go to the first. */
    public List<Unit> owners(String module) {
        return file.units().stream().filter(unit -> unit.claims(module)).toList();
    }

    public boolean runsIn(String module, Unit unit) {
        return unit.owns() == null || unit.claims(module) || owners(module).isEmpty();
    }

    public boolean isLocal(String module) {
        return runsIn(module, file.current());
    }

    /**
     * One bean that injects another.
     *
     * @param factory the {@code @Bean} method of the first, if it has one
     */
    public record Link(
            DefinedBean from, DefinedBean to, @Nullable Method factory) {}
}
