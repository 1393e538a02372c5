package dev.nexus.deploy.internal.file;

import dev.nexus.core.unstarted.UnstartedContext;
import dev.nexus.core.wiring.Nearest;
import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.server.internal.BasePath;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.Resource;
import org.springframework.util.StringUtils;

/** An application's {@code nexus.deploy.yaml}, which may be absent, and the unit that this process is. */
public final class DeployFile {

    public static final String NAME = "nexus.deploy.yaml";
    public static final String MONOLITH = "monolith";

    static final String UNIT_PROPERTY = "nexus.deployment";

    private final Environment environment;
    private final @Nullable Resource resource;
    private final Setting root;
    private final String unit;
    private final @Nullable String sharedPrefix;
    private final Map<String, Unit> units = new LinkedHashMap<>();
    private final Set<String> mentioned = new TreeSet<>();
    private final WiringProblems problems = new WiringProblems();
    private boolean limitsBeans;

    /** Reads and checks a file. Its problems wait for {@link #problems()}, so that they are reported with others. */
    public DeployFile(@Nullable Resource file, Environment environment) {
        this(file, null, environment);
    }

    private DeployFile(@Nullable Resource file, @Nullable Setting parsed, Environment environment) {
        String name = file == null ? NAME : Objects.requireNonNullElse(file.getFilename(), NAME);
        this.environment = environment;
        this.resource = file;
        this.root = parsed != null
                ? parsed
                : new Setting(name, "nexus", file == null ? null : YamlText.parse(file, name, problems), 1);
        String chosen = Setting.normal(environment.getProperty(UNIT_PROPERTY, ""));
        this.unit = chosen.isEmpty() ? MONOLITH : chosen;
        this.sharedPrefix = Binder.get(environment)
                .bind("nexus.server.route-prefix", String.class)
                .orElse(null);
        if (problems.isEmpty()) {
            root.allowOnly(List.of("deployments", "peers"), problems);
            readUnits();
            checkPeers();
            isAmong(List.of(unit), UNIT_PROPERTY);
        }
    }

    /** Returns the one that was read when the environment was prepared. */
    public static DeployFile of(Environment environment) {
        PropertySource<?> source = environment instanceof ConfigurableEnvironment configurable
                ? configurable.getPropertySources().get(NAME)
                : null;
        return source instanceof DeployEnvironment.UnitProperties properties
                ? properties.file()
                : new DeployFile(null, environment);
    }

    /** Returns the same text as it reads with other properties and variables. */
    DeployFile in(Environment other) {
        return new DeployFile(resource, root, other);
    }

    private void readUnits() {
        PortCheck ports = new PortCheck(problems);
        root.child("deployments").children(problems).forEach((name, entry) -> {
            Unit read = Unit.read(name, entry, values(problems, name.equals(unit) && willRun()), problems);
            // Every unit needs to know what the others own.
            Unit.owns(entry.child("owns"), values(problems, true), problems);
            if (name.equals(MONOLITH) && read.owns() != null) {
                problems.add(
                        entry.child("owns").where(),
                        "The monolith owns everything.",
                        "Remove its 'owns', or give this unit another name.");
            }
            ports.add(read, entry);
            units.put(name, read);
        });
    }

    private void checkPeers() {
        root.child("peers").children(problems).forEach((name, entry) -> {
            if (!units.containsKey(name)) {
                problems.add(
                        entry.where(),
                        "'" + name + "' is not among the deployments.",
                        Nearest.remedy(name, units.keySet()));
            }
            PeerSettings.read(name, entry, values(problems, false), List::of, "", problems);
        });
        token();
    }

    private boolean willRun() {
        return !UnstartedContext.isReading(environment);
    }

    private Values values(WiringProblems found, boolean needed) {
        return new Values(environment, found, needed ? found : new WiringProblems());
    }

    /** Returns what is wrong with the file, and with the uses of it so far. */
    public WiringProblems problems() {
        return problems;
    }

    public boolean exists() {
        return resource != null;
    }

    public @Nullable Resource resource() {
        return resource;
    }

    public FileVariables variables() {
        return new FileVariables(root);
    }

    /** Returns the units that the application's conditions and properties have named so far. */
    public List<String> mentionedUnits() {
        return List.copyOf(mentioned);
    }

    /** Does what {@link #isAmong} does, for a bean that exists only in these units. */
    public boolean admitsBean(List<String> names, String where) {
        limitsBeans = true;
        return isAmong(names, where);
    }

    /** Tells whether the units may differ in more than their modules. */
    public boolean limitsBeans() {
        return limitsBeans;
    }

    /** Returns the name of this process's unit. */
    public String unit() {
        return unit;
    }

    /**
     * Returns the units in the file's order. Another unit's value is absent if it needs a variable that is unset here.
     */
    public List<Unit> units() {
        return List.copyOf(units.values());
    }

    /** Returns the name of this process's unit, or null if it is the monolith. */
    public @Nullable String splitUnit() {
        return unit.equals(MONOLITH) ? null : unit;
    }

    public Unit current() {
        return units.getOrDefault(unit, new Unit(unit, null, null, "", List.of()));
    }

    /** Returns the prefix of this unit's routes and front end, or the empty string. */
    public String prefix() {
        return current().prefix();
    }

    /** Tells whether this unit is one of these, and notes each name that the file lacks. */
    public boolean isAmong(List<String> names, String where) {
        for (String name : names) {
            mentioned.add(Setting.normal(name));
            if (!units.containsKey(Setting.normal(name))
                    && !Setting.normal(name).equals(MONOLITH)) {
                problems.add(
                        where,
                        "There is no unit '%s', since %s."
                                .formatted(name, exists() ? NAME + " does not have it" : "there is no " + NAME),
                        exists()
                                ? Nearest.remedy(
                                        name,
                                        Stream.concat(units.keySet().stream(), Stream.of(MONOLITH))
                                                .distinct()
                                                .toList())
                                : "Put the file beside the application or on its class path; mvn sdk:init writes one.");
            }
        }
        return names.stream().map(Setting::normal).anyMatch(unit::equals);
    }

    /** Returns the token that peers must bring to this unit, if it has one. */
    public @Nullable String token() {
        return PeerSettings.token(root.child("peers").child(unit), values(problems, willRun()), problems);
    }

    /** Returns how to call a unit, and notes every variable that this needs and that is unset. */
    public PeerSettings peer(String name, WiringProblems found) {
        Values values = values(found, true);
        Setting deployment = root.child("deployments").child(name);
        values.text(deployment.child("prefix"));
        Unit other = Objects.requireNonNull(units.get(name));
        Supplier<List<Values.Item>> defaultUrls = () -> {
            String variable = PeerSettings.urlVariable(name);
            String listed = environment.getProperty(variable, "");
            if (listed.isBlank()) {
                values.text(deployment.child("port"));
                listed = "http://localhost:" + other.mainPort();
            }
            return Stream.of(StringUtils.tokenizeToStringArray(listed, ","))
                    .map(url -> new Values.Item(url, variable))
                    .toList();
        };
        String prefix = BasePath.of(environment) + "/" + (sharedPrefix != null ? sharedPrefix : other.prefix());
        return PeerSettings.read(
                name,
                root.child("peers").child(name),
                values,
                defaultUrls,
                prefix.replaceAll("^/*", "/").replaceAll("/+", "/").replaceAll("/$", ""),
                found);
    }
}
