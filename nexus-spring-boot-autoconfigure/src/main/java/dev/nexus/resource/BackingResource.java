package dev.nexus.resource;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * Something that the application relies on, such as a database. It is immutable: each {@code with} method returns a
 * copy.
 *
 * @see ResourceProvider
 */
public final class BackingResource {

    private final String name;
    private final Kind kind;
    private final @Nullable String description;
    private final Map<String, String> details;
    private final String healthIndicator;
    private final List<String> beans;

    private BackingResource(
            String name,
            Kind kind,
            @Nullable String description,
            Map<String, String> details,
            String healthIndicator,
            List<String> beans) {
        this.name = name;
        this.kind = kind;
        this.description = description;
        this.details = details;
        this.healthIndicator = healthIndicator;
        this.beans = beans;
    }

    /** Returns a resource whose health is that of the Actuator indicator with the same name. */
    public static BackingResource of(String name, Kind kind) {
        Assert.notNull(name, "A resource needs a name");
        Assert.notNull(kind, "A resource needs a kind");
        return new BackingResource(name, kind, null, Map.of(), name, List.of());
    }

    /** Says what the resource is for. Passwords in the text are masked. */
    public BackingResource withDescription(String text) {
        return new BackingResource(name, kind, Details.masked(text), details, healthIndicator, beans);
    }

    /** Adds a fact to show, such as an address. Passwords are masked, also inside a URL. A null value adds nothing. */
    public BackingResource withDetail(String key, @Nullable Object value) {
        Map<String, @Nullable Object> all = new LinkedHashMap<>(details);
        all.put(key, value);
        return new BackingResource(name, kind, description, Details.shown(all), healthIndicator, beans);
    }

    /** Names its Actuator indicator by the path under {@code /actuator/health}, such as {@code db/reporting}. */
    public BackingResource withHealthIndicator(String path) {
        return new BackingResource(name, kind, description, details, path, beans);
    }

    /**
     * Names the beans through which it is reached, such as a client. What depends on one of them uses the resource.
     * Naming a data source or connection factory replaces the resource that Nexus would have made of it.
     */
    public BackingResource withBeans(String... beanNames) {
        return new BackingResource(name, kind, description, details, healthIndicator, List.of(beanNames));
    }

    BackingResource named(String other) {
        return new BackingResource(other, kind, description, details, healthIndicator, beans);
    }

    /** Returns the name, which is unique in the application and is what {@link ResourceUsage} takes. */
    public String name() {
        return name;
    }

    /** Returns what it is for, as it was given to {@link #of}. */
    public Kind kind() {
        return kind;
    }

    /** Returns the description with passwords masked, or null if it has none. */
    public @Nullable String description() {
        return description;
    }

    /** Returns the facts to show, with passwords masked. */
    public Map<String, String> details() {
        return details;
    }

    /** Returns the path of its indicator under {@code /actuator/health}; by default its name. */
    public String healthIndicator() {
        return healthIndicator;
    }

    /** Returns the names of the beans through which it is reached; by default none. */
    public List<String> beans() {
        return beans;
    }

    @Override
    public String toString() {
        return name + " (" + kind + ")";
    }

    /** What a resource is for. Later releases may add constants. */
    public enum Kind {
        /** Keeps the data of the application. */
        DATABASE,
        /** Keeps copies that may be lost. */
        CACHE,
        /** Carries messages. */
        QUEUE,
        /** Anything else, such as a mail server or a remote API. */
        OTHER
    }
}
