package dev.nexus.deploy.internal.file;

import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.server.internal.BasePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.env.DefaultPropertiesPropertySource;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Gives the settings that another unit of the same application would have. */
public final class UnitEnvironments {

    /** The sources that differ from one machine or run to the next. */
    private static final Set<String> OF_THE_PROCESS = Set.of(
            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME,
            StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME,
            CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME,
            "spring.application.json",
            "applicationInfo",
            "random",
            "server.ports");

    private UnitEnvironments() {}

    /** Returns the settings of a unit that is started just as this process was. */
    public static ConfigurableEnvironment here(ConfigurableEnvironment own, String unit) {
        return copy(own, unit, source -> true);
    }

    /** Returns the settings of a unit that is started with no variable, argument or mounted secret. */
    public static ConfigurableEnvironment anywhere(ConfigurableEnvironment own, String unit) {
        return copy(
                own,
                unit,
                source -> !OF_THE_PROCESS.contains(source.getName()) && !(source instanceof ConfigTreePropertySource));
    }

    private static ConfigurableEnvironment copy(
            ConfigurableEnvironment own, String unit, Predicate<PropertySource<?>> kept) {
        ConfigurableEnvironment copy = new AbstractEnvironment() {};
        Map<String, Object> chosen = new HashMap<>(UnstartedContext.SETTINGS);
        chosen.put(DeployFile.UNIT_PROPERTY, unit);
        chosen.put(BasePath.STACK, BasePath.stackOf(own).name());
        copy.getPropertySources().addLast(new MapPropertySource("unit " + unit, chosen));
        own.getPropertySources().stream()
                .filter(source -> !ConfigurationPropertySources.isAttachedConfigurationPropertySource(source)
                        && !(source instanceof DeployEnvironment.UnitProperties))
                .filter(kept)
                .forEach(copy.getPropertySources()::addLast);
        copy.setActiveProfiles(own.getActiveProfiles());
        copy.setDefaultProfiles(own.getDefaultProfiles());
        copy.setIgnoreUnresolvableNestedPlaceholders(true);
        ConfigurationPropertySources.attach(copy);
        DeployEnvironment.UnitProperties properties =
                new DeployEnvironment.UnitProperties(DeployFile.of(own).in(copy));
        if (copy.getPropertySources().contains(DefaultPropertiesPropertySource.NAME)) {
            copy.getPropertySources().addBefore(DefaultPropertiesPropertySource.NAME, properties);
        } else {
            copy.getPropertySources().addLast(properties);
        }
        return copy;
    }

    /** Returns the listeners that the file and the properties give, by name. A port that is not known is null. */
    public static List<Unit.Listener> listeners(Environment environment) {
        Map<String, Bound> bound = Binder.get(environment)
                .bind("nexus.server.listeners", Bindable.mapOf(String.class, Bound.class))
                .orElseGet(Map::of);
        List<Unit.Listener> listeners = new ArrayList<>();
        new TreeMap<>(bound)
                .forEach((name, one) -> listeners.add(new Unit.Listener(
                        name,
                        one.address(),
                        port(one.port()),
                        one.scope() != null
                                ? Setting.normal(one.scope())
                                : name.matches("admin|internal") ? name : "public")));
        return listeners;
    }

    /** Returns null for no text, and for text that still holds a variable. */
    public static @Nullable Integer port(@Nullable String text) {
        return text != null && text.strip().matches("\\d{1,5}") ? Integer.valueOf(text.strip()) : null;
    }

    record Bound(
            @Nullable String address,
            @Nullable String port,
            @Nullable String scope) {}
}
