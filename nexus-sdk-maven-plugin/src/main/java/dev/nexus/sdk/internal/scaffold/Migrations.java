package dev.nexus.sdk.internal.scaffold;

import dev.nexus.core.wiring.WiringProblems;
import dev.nexus.sdk.internal.project.Field;
import dev.nexus.sdk.internal.project.FieldSpecs;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A project's Flyway migrations. Any of them may have been applied somewhere, so none is ever written again. Each that
 * is generated names its table's columns in a comment, from which a later one tells what has changed.
 */
final class Migrations {

    private static final String FOLDER = "src/main/resources/db/migration/";
    private static final String JAVA_FOLDER = "src/main/java/db/migration/";
    private static final String SOFT_DELETE = " (soft delete)";
    private static final Pattern VERSIONED = Pattern.compile("V(\\d+).*__.*\\.(?:sql|java)");

    private final ProjectView project;
    private final SortedMap<BigInteger, String> scripts = new TreeMap<>();

    Migrations(Path folder, ProjectView project) throws IOException {
        this.project = project;
        for (Path place : List.of(folder.resolve(FOLDER), folder.resolve(JAVA_FOLDER))) {
            try (Stream<Path> files =
                    Files.isDirectory(place) ? Files.walk(place).sorted() : Stream.empty()) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Matcher name = VERSIONED.matcher(file.getFileName().toString());
                    if (name.matches()) {
                        scripts.merge(
                                new BigInteger(name.group(1)),
                                Files.readString(file, StandardCharsets.ISO_8859_1) + "\n",
                                String::concat);
                    }
                }
            }
        }
    }

    /** Adds the next migration to the output, unless the table is already as the entity needs it. */
    void addFor(EntityView entity, Output output) {
        SqlTable table = new SqlTable(entity.table(), entity.entity().columns(), entity.softDelete(), project.sqlite());
        SqlTable old = described(table.name()).orElse(null);
        if (old == null && isCreated(table.name())) {
            output.warn("A migration already creates " + table.name()
                    + ", so none was written. Check that its columns fit.");
            return;
        }
        BigInteger version =
                scripts.isEmpty() ? BigInteger.ONE : scripts.lastKey().add(BigInteger.ONE);
        List<String> statements = old == null ? table.create() : table.alterFrom(old, version.toString(), output::warn);
        if (!statements.isEmpty()) {
            String columns = FieldSpecs.format(table.columns()) + (table.softDelete() ? SOFT_DELETE : "");
            String script = Templates.fill(
                    "entity/migration.sql",
                    Map.of("table", table.name(), "columns", columns, "statements", statements),
                    project);
            scripts.put(version, script);
            output.add(
                    FOLDER + "V" + version + (old == null ? "__create_" : "__change_") + table.name() + ".sql", script);
        }
    }

    private Optional<SqlTable> described(String table) {
        return Pattern.compile("-- Columns of " + table + ": (.*?)(" + Pattern.quote(SOFT_DELETE) + ")?\\h*\\R")
                .matcher(String.join("", scripts.values()))
                .results()
                .reduce((earlier, later) -> later)
                .map(line -> {
                    WiringProblems problems = new WiringProblems();
                    List<Field> columns = FieldSpecs.parse(line.group(1), "The last migration of " + table, problems);
                    problems.throwIfAny();
                    return new SqlTable(table, columns, line.group(2) != null, project.sqlite());
                });
    }

    private boolean isCreated(String table) {
        return scripts.values().stream()
                .anyMatch(Pattern.compile("(?i)create\\s+table\\s+(if\\s+not\\s+exists\\s+)?\"?" + table + "\"?\\s*\\(")
                        .asPredicate());
    }
}
