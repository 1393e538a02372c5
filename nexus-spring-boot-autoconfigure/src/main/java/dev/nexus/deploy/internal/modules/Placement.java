package dev.nexus.deploy.internal.modules;

import dev.nexus.core.catalog.DefinedBean;
import dev.nexus.core.catalog.Injections;
import dev.nexus.deploy.internal.file.DeployFile;
import dev.nexus.deploy.internal.file.Unit;
import java.lang.reflect.Method;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.ResolvableType;

/** Which modules run in which unit, and which of them call each other. */
public final class Placement {

    private final DeployFile file;
    private final ModuleBeans beans;
    private final List<Link> links = new ArrayList<>();
    private final List<Stranded> stranded = new ArrayList<>();

    public Placement(DeployFile file, ModuleBeans beans, ConfigurableListableBeanFactory source) {
        this.file = file;
        this.beans = beans;
        if (beans.modules().keySet().stream().noneMatch(this::isSeparable)) {
            return;
        }
        List<DefinedBean> injectors = DefinedBean.allThatInject(source);
        Set<Optional<CodeSource>> application = injectors.stream()
                .filter(bean -> beans.modules().containsKey(beans.moduleOf(bean.name())))
                .map(bean -> jarOf(authorOf(bean, source)))
                .collect(Collectors.toSet());
        for (DefinedBean bean : injectors) {
            Optional<CodeSource> jar = jarOf(authorOf(bean, source));
            // What Nexus itself asks for, such as the resolver, is UnitsCheck's concern.
            if (!jar.equals(jarOf(Placement.class))) {
                Injections.of(bean, source).forEach(type -> note(bean, type, application.contains(jar), source));
            }
        }
    }

    /** Returns the class that asks for a bean's dependencies. */
    private static Class<?> authorOf(DefinedBean bean, ConfigurableListableBeanFactory source) {
        Method factory = Injections.factoryMethod(bean.name(), source);
        return factory != null ? factory.getDeclaringClass() : bean.beanClass();
    }

    private static Optional<CodeSource> jarOf(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource());
    }

    /** A library may ask for beans that it can do without, so only the application's own injections are stranded. */
    private void note(DefinedBean bean, ResolvableType type, boolean own, ConfigurableListableBeanFactory source) {
        String module = beans.moduleOf(bean.name());
        DefinedBean target = beans.soleBeanOf(type);
        if (target != null) {
            if (crosses(module, target.name())) {
                links.add(new Link(bean, target, Injections.factoryMethod(bean.name(), source)));
            }
        } else if (own
                && !BeanUtils.isSimpleProperty(type.toClass())
                && !Collection.class.isAssignableFrom(type.toClass())
                && type.toClass() != Map.class) {
            List<String> candidates = List.of(source.getBeanNamesForType(type, true, false));
            if (!candidates.isEmpty() && candidates.stream().allMatch(name -> crosses(module, name))) {
                stranded.add(new Stranded(authorOf(bean, source), type.toClass(), candidates));
            }
        }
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

    List<Stranded> stranded() {
        return List.copyOf(stranded);
    }

    /** Tells whether a bean may be in another unit than a module. */
    private boolean crosses(String module, String bean) {
        String other = beans.moduleOf(bean);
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

    /** An injection that only beans of other modules that can be split off could fill, and no stand-in can. */
    record Stranded(Class<?> from, Class<?> type, List<String> candidates) {}
}
