package dev.nexus.deploy.internal.file;

import dev.nexus.core.catalog.PathTemplate;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.ListenerScope;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;

/**
 * One entry of {@code deployments}.
 *
 * @param owns each module as it is spelled there, with where it stands; null for everything
 * @param prefix empty, or a path with no slash at its end
 */
public record Unit(
        String name,
        @Nullable Map<String, String> owns,
        @Nullable Integer port,
        String prefix,
        List<Listener> listeners) {

    /** Boot's. */
    public static final int DEFAULT_PORT = 8080;

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9-]{0,62}");

    static Unit read(String name, Setting entry, Values values, WiringProblems problems) {
        checkName(name, entry, problems);
        entry.allowOnly(List.of("owns", "port", "prefix", "listeners"), problems);
        List<Listener> listeners = new ArrayList<>();
        entry.child("listeners").children(problems).forEach((key, listener) -> {
            checkName(key, listener, problems);
            listener.allowOnly(List.of("address", "port", "scope"), problems);
            String scope = values.choice(listener.child("scope"), "public", "internal", "admin");
            listeners.add(new Listener(
                    key,
                    values.text(listener.child("address")),
                    values.number(listener.child("port"), 0, 65_535),
                    scope != null ? scope : key.matches("admin|internal") ? key : "public"));
        });
        String prefix = values.parsed(
                entry.child("prefix"), Unit::prefix, "a path such as /users, with no variable and not under /__nexus");
        return new Unit(
                name,
                owns(entry.child("owns"), values, problems),
                values.number(entry.child("port"), 0, 65_535),
                Objects.requireNonNullElse(prefix, ""),
                List.copyOf(listeners));
    }

    static @Nullable Map<String, String> owns(Setting owns, Values values, WiringProblems problems) {
        if (owns.isWritten() && owns.isBlank()) {
            problems.add(
                    owns.where(),
                    "An empty 'owns' could mean everything or nothing.",
                    "Write 'owns: []' for nothing, or remove the key for everything.");
        }
        List<Values.Item> items = values.list(owns);
        return items == null
                ? null
                : items.stream()
                        .collect(Collectors.toMap(
                                Values.Item::text, Values.Item::where, (first, second) -> first, LinkedHashMap::new));
    }

    private static void checkName(String name, Setting entry, WiringProblems problems) {
        if (!NAME.matcher(name).matches()) {
            problems.add(
                    entry.where(),
                    "'" + name + "' cannot be a name.",
                    "Use up to 63 letters, digits and -, starting with a letter.");
        }
    }

    private static String prefix(String text) {
        PathTemplate path = PathTemplate.parse(text);
        Assert.isTrue(path.variables().isEmpty() && !path.toString().startsWith("/__nexus"), "Not a prefix");
        return path.segments().isEmpty() ? "" : path.toString();
    }

    /** Tells whether its {@code owns} names a module. */
    public boolean claims(String module) {
        return owns != null && owns.keySet().stream().anyMatch(name -> name.equalsIgnoreCase(module));
    }

    public int mainPort() {
        return listeners.stream()
                .filter(listener -> port == null && listener.scope().equals("public"))
                .map(Listener::port)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(port != null ? port : DEFAULT_PORT);
    }

    /**
     * One entry of {@code listeners}.
     *
     * @param scope {@code public}, {@code internal} or {@code admin}
     */
    public record Listener(
            String name, @Nullable String address, @Nullable Integer port, String scope) {

        /** Returns its port, or the default beside a main one. */
        public int portBeside(int main) {
            return port != null
                    ? port
                    : ListenerScope.valueOf(scope.toUpperCase(Locale.ROOT)).defaultPort(main);
        }
    }
}
