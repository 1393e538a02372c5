package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.deploy.internal.file.Setting;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.yaml.snakeyaml.nodes.ScalarNode;

/** Turns the nodes of {@code nexus.yml} into a project, noting every problem with its line. */
final class ProjectReader {

    /** Stands for an unquoted {@code []string}, which YAML would refuse. It is as long, so that no column moves. */
    static final String BARE_LIST_TYPE = "__string";

    private static final List<String> KEYS =
            List.of("project", "module", "version", "protocols", "database", "auth", "middleware", "stack", "entities");
    private static final List<String> ENTITY_KEYS = List.of("name", "fields", "timestamps", "soft_delete");
    private static final List<String> FIELD_KEYS = List.of("name", "type", "required", "unique", "enum_values");

    private final WiringProblems problems;

    ProjectReader(WiringProblems problems) {
        this.problems = problems;
    }

    Project read(Setting root) {
        root.allowOnly(KEYS, problems);
        String name = required(root, "project", "blog");
        String module = required(root, "module", "com.example.blog");
        String version = text(root.child("version"));
        Set<Project.Protocol> protocols = many(Project.Protocol.class, root.child("protocols"));
        Project project = new Project(
                name,
                module.isEmpty()
                        ? ""
                        : JavaPackage.parse(module, root.child("module").where(), problems),
                version.isEmpty() ? Project.FIRST_VERSION : version,
                protocols.isEmpty() ? Set.of(Project.Protocol.REST) : protocols,
                one(root.child("database"), Project.Database.SQLITE),
                one(root.child("auth"), Project.Auth.NONE),
                many(Project.Middleware.class, root.child("middleware")),
                one(root.child("stack"), Project.Stack.WEBFLUX),
                root.child("entities").items().stream().map(this::entity).toList());
        EntityRules rules = new EntityRules(project.database(), problems);
        Map<String, Entity> seen = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Entity entity : project.entities()) {
            rules.check(entity);
            Entity first = seen.putIfAbsent(entity.name(), entity);
            if (first != null && !entity.name().isEmpty()) {
                problems.add(
                        entity.where(),
                        "The entity " + Names.quote(entity.name()) + " is already at " + first.where() + ".",
                        "Keep one of them.");
            }
        }
        return project;
    }

    private Entity entity(Setting entity) {
        entity.allowOnly(ENTITY_KEYS, problems);
        return new Entity(
                text(entity.child("name")),
                entity.child("fields").items().stream().map(this::field).toList(),
                flag(entity.child("timestamps")),
                flag(entity.child("soft-delete")),
                entity.child("name").where());
    }

    private Field field(Setting field) {
        field.allowOnly(FIELD_KEYS, problems);
        String written = required(field, "type", "string").replace(BARE_LIST_TYPE, "[]string");
        FieldType type = written.isEmpty()
                ? FieldType.STRING
                : Choices.one(FieldType.class, written, field.child("type").where(), problems)
                        .orElse(FieldType.STRING);
        List<String> values = field.child("enum-values").items().stream()
                .flatMap(value -> FieldSpecs.values(word(value)).stream())
                .toList();
        return new Field(
                text(field.child("name")),
                type,
                flag(field.child("required")),
                flag(field.child("unique")),
                type == FieldType.ENUM ? values : List.of(),
                field.child("name").where());
    }

    private <E extends Enum<E>> E one(Setting setting, E absent) {
        String word = text(setting);
        return word.isEmpty()
                ? absent
                : Choices.one(absent.getDeclaringClass(), word, setting.where(), problems)
                        .orElse(absent);
    }

    private <E extends Enum<E>> Set<E> many(Class<E> type, Setting list) {
        Set<E> chosen = EnumSet.noneOf(type);
        list.items().forEach(item -> chosen.addAll(Choices.many(type, text(item), item.where(), problems)));
        return chosen;
    }

    private boolean flag(Setting setting) {
        return Choices.flag(text(setting), setting.where(), problems);
    }

    private String required(Setting parent, String key, String example) {
        Setting setting = parent.child(key);
        String text = text(setting);
        if (text.isEmpty() && (setting.isBlank() || setting.node() instanceof ScalarNode)) {
            problems.add(
                    setting.where(), "'" + key + "' is missing.", "Write it as in '" + key + ": " + example + "'.");
        }
        return text;
    }

    /** In a list of words, {@code null} is one like any other. */
    private String word(Setting item) {
        return item.node() instanceof ScalarNode scalar ? scalar.getValue() : text(item);
    }

    private String text(Setting setting) {
        return Names.trim(Objects.requireNonNullElse(setting.raw(problems), ""));
    }
}
