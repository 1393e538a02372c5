package dev.nexus.resource;

import dev.nexus.core.wiring.WiringProblems;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.SimpleAliasRegistry;

/**
 * The declared resources and the found ones. They are gathered once all beans exist, since a provider may be any bean.
 */
final class KnownResources implements SmartInitializingSingleton {

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]{0,99}");

    private final ConfigurableListableBeanFactory beans;
    private volatile SortedMap<String, BackingResource> byName = Collections.emptySortedMap();

    KnownResources(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    /** Returns them by name. Each names at least one bean, and none by an alias. */
    Collection<BackingResource> all() {
        return byName.values();
    }

    boolean has(String name) {
        return byName.containsKey(name);
    }

    @Override
    public void afterSingletonsInstantiated() {
        WiringProblems problems = new WiringProblems();
        SortedMap<String, BackingResource> found = new TreeMap<>();
        Map<String, String> providers = new HashMap<>();
        beans.getBeansOfType(ResourceProvider.class, false, true).forEach((bean, provider) -> {
            String where = "The ResourceProvider '" + bean + "'";
            for (BackingResource resource : provider.resources()) {
                check(resource, where, problems);
                String other = providers.putIfAbsent(resource.name(), bean);
                if (other != null) {
                    problems.add(
                            where,
                            "The resource '%s' is also declared by the bean '%s'.".formatted(resource.name(), other),
                            "Give each a name of its own.");
                }
                found.put(
                        resource.name(),
                        resource.beans().isEmpty()
                                ? resource.withBeans(bean)
                                : resource.withBeans(resource.beans().stream()
                                        .map(this::ownName)
                                        .toArray(String[]::new)));
            }
        });
        Set<String> claimed = found.values().stream()
                .flatMap(resource -> resource.beans().stream())
                .collect(Collectors.toSet());
        for (BackingResource connection : Connections.in(beans)) {
            String bean = connection.beans().get(0);
            if (!claimed.contains(bean) && found.putIfAbsent(connection.name(), connection) != null) {
                String provider = providers.get(connection.name());
                if (provider == null) {
                    // Both were found, as when a data source called db stands beside Boot's.
                    found.put(connection.name() + "-2", connection.named(connection.name() + "-2"));
                } else {
                    problems.add(
                            "The ResourceProvider '" + provider + "'",
                            "The name '%s' is that of the resource found in the bean '%s'."
                                    .formatted(connection.name(), bean),
                            "Choose another name, or replace that resource by adding withBeans(\"" + bean + "\").");
                }
            }
        }
        problems.throwIfAny();
        byName = found;
    }

    private void check(BackingResource resource, String where, WiringProblems problems) {
        if (!NAME.matcher(resource.name()).matches()) {
            problems.add(
                    where,
                    "'" + resource.name() + "' is not a name for a resource.",
                    "Use up to 100 letters, digits, dots, - and _, starting with a letter or a digit.");
        }
        for (String bean : resource.beans()) {
            if (!beans.containsBean(bean)) {
                problems.add(
                        where,
                        "The resource '%s' names the bean '%s', which does not exist.".formatted(resource.name(), bean),
                        "Correct the name in withBeans.");
            }
        }
    }

    private String ownName(String bean) {
        return beans instanceof SimpleAliasRegistry aliases ? aliases.canonicalName(bean) : bean;
    }
}
