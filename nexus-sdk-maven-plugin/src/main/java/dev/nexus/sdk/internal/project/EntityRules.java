package dev.nexus.sdk.internal.project;

import dev.nexus.core.wiring.WiringProblems;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** What an entity must be for Java, SQL and the wire to carry it. */
public final class EntityRules {

    private static final int MAX_NAME_LENGTH = 50;
    private static final int MAX_FIELDS = 100;
    private static final Pattern PASCAL = Pattern.compile("[A-Z][A-Za-z0-9]*");
    private static final Pattern SNAKE = Pattern.compile("[a-z][a-z0-9]*+(?:_[a-z0-9]++)*+");
    private static final Pattern VALUE = Pattern.compile("[A-Za-z][A-Za-z0-9_-]*");
    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");
    private static final Set<String> POSTGRES_COLUMNS = Set.of("tableoid", "xmin", "xmax", "cmin", "cmax", "ctid");

    private final Project.Database database;
    private final WiringProblems problems;

    public EntityRules(Project.Database database, WiringProblems problems) {
        this.database = database;
        this.problems = problems;
    }

    /** Tells whether other names can be made from this one. */
    public static boolean isEntityName(String name) {
        return name.length() <= MAX_NAME_LENGTH && PASCAL.matcher(name).matches();
    }

    public void check(Entity entity) {
        checkSpelling(entity.name(), entity.where(), "entity name", PASCAL, "PascalCase", Names.pascal(entity.name()));
        String reserved = switch (database) {
            case SQLITE -> "sqlite_";
            case POSTGRES -> "pg_";
            case NONE -> " ";
        };
        if (Names.snake(entity.name()).startsWith(reserved)) {
            problems.add(
                    entity.where(),
                    "Tables that start with " + reserved + " are the database's own.",
                    "Choose another name.");
        }
        if (entity.fields().isEmpty() || entity.fields().size() > MAX_FIELDS) {
            problems.add(
                    entity.where(),
                    Names.quote(entity.name()) + " has " + entity.fields().size() + " fields.",
                    "Give it 1 to " + MAX_FIELDS + ", as in -Dfields=\"title:string:required\".");
        }
        Map<String, String> taken = new HashMap<>(Map.of("id", "the id, which every entity has"));
        entity.keptTimes().forEach(time -> taken.put(key(time.name()), "the timestamp " + time.name()));
        for (Field field : entity.fields()) {
            checkName(field);
            checkType(field);
            String other =
                    taken.putIfAbsent(key(field.name()), "the field " + Names.quote(field.name()) + " before it");
            if (other != null && !field.name().isEmpty()) {
                problems.add(
                        field.where(),
                        Names.quote(field.name()) + " clashes with " + other + ".",
                        "Rename or remove it.");
            }
        }
    }

    /** Names that differ only in letter case or underscores could become one in Java or SQL. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }

    private void checkName(Field field) {
        String name = field.name();
        checkSpelling(name, field.where(), "field name", SNAKE, "snake_case", Names.snake(name));
        String java = Names.camel(name);
        String owner = null;
        if (SourceVersion.isKeyword(java)) {
            owner = "a Java keyword";
        } else if (OBJECT_METHODS.contains(java)) {
            owner = "a method of every Java object";
        } else if (database == Project.Database.POSTGRES && POSTGRES_COLUMNS.contains(name)) {
            owner = "a column of every PostgreSQL table";
        }
        if (owner != null) {
            problems.add(
                    field.where(),
                    Names.quote(name) + " is " + owner + ".",
                    "Choose another name, such as " + Names.snake(name) + "_value.");
        }
    }

    private void checkType(Field field) {
        if (field.unique() && !field.type().isScalar()) {
            problems.add(
                    field.where(),
                    "A " + Choices.word(field.type()) + " field cannot be unique.",
                    "Remove the modifier.");
        }
        if (field.type() == FieldType.ENUM && field.values().isEmpty()) {
            problems.add(
                    field.where(),
                    "The enum " + Names.quote(field.name()) + " has no values.",
                    "List them: enum(draft|live) in -Dfields, or enum_values: [draft, live] in the file.");
        }
        Set<String> seen = new HashSet<>();
        for (String value : field.values()) {
            checkSpelling(
                    value,
                    field.where(),
                    "enum value",
                    VALUE,
                    "a word of letters, digits, _ and -",
                    Names.snake(value));
            if (!seen.add(key(value).replace("-", ""))) {
                problems.add(field.where(), "The enum value " + Names.quote(value) + " is there twice.", "Keep one.");
            }
        }
    }

    private void checkSpelling(String name, String where, String role, Pattern rule, String style, String respelt) {
        if (name.isEmpty()) {
            problems.add(where, "The " + role + " is missing.", "Write one that is " + style + ".");
        } else if (name.length() > MAX_NAME_LENGTH) {
            problems.add(
                    where,
                    "The " + role + " " + Names.quote(name) + " is too long.",
                    "Use at most " + MAX_NAME_LENGTH + " characters.");
        } else if (!rule.matcher(name).matches()) {
            problems.add(
                    where,
                    "The " + role + " " + Names.quote(name) + " is not " + style + ".",
                    rule.matcher(respelt).matches()
                            ? "Write " + respelt + "."
                            : "Start it with a letter, and use only ASCII.");
        }
    }
}
