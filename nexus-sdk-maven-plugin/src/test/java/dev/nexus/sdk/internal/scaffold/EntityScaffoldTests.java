package dev.nexus.sdk.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.sdk.internal.project.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntityScaffoldTests {

    private static final String NOTES = "src/main/java/com/example/app/notes/";
    static final String MIGRATIONS = "src/main/resources/db/migration/";
    static final String EVERY_TYPE = "a:string b:text c:int d:float e:bool f:time g:uuid h:enum(x|y) i:json j:[]string";

    private Path folder;

    @BeforeEach
    void useFolder(@TempDir Path scratch) {
        folder = scratch.resolve("app");
    }

    @Test
    void entityIsWrittenWithoutTouchingAnyOtherSource() throws IOException {
        create(Map.of());
        Files.createDirectories(folder.resolve(MIGRATIONS));
        Files.writeString(folder.resolve(MIGRATIONS + "V9.1__ours.sql"), "select 1;");

        assertThat(add("Note", "kind:enum(a|b)", null))
                .containsExactly(
                        NOTES + "package-info.java",
                        NOTES + "Note.java",
                        NOTES + "NoteKind.java",
                        NOTES + "NoteRepository.java",
                        NOTES + "NoteService.java",
                        NOTES.replace("main", "test") + "NoteServiceTests.java",
                        MIGRATIONS + "V10__create_notes.sql",
                        "nexus.yml");
    }

    @Test
    void listedEntitiesThatAreMissingAreGenerated() throws IOException {
        create(Map.of());
        add("Note", "title:string", null);
        Files.writeString(folder.resolve("nexus.yml"), """
                  - {name: Tag, fields: [{name: label, type: string}]}
                  - {name: Person, fields: [{name: age, type: int}]}
                """, StandardOpenOption.APPEND);

        assertThat(add(null, null, null))
                .contains(MIGRATIONS + "V2__create_tags.sql", MIGRATIONS + "V3__create_people.sql")
                .noneMatch(path -> path.contains("notes") || path.equals("nexus.yml"));
        assertThat(add(null, null, null)).isEmpty();
    }

    @Test
    void everyProblemIsReportedAndNothingWritten() throws IOException {
        create(Map.of());
        add("OrderItem", "type:enum(a)", null);
        Map<Path, String> before = contents();

        assertThatThrownBy(() -> add(
                        "Order",
                        "item_type:enum(b) Title:string title:text:primary size for:int(4) kind:enum(a",
                        "maybe"))
                .hasMessageContainingAll(
                        "Order and OrderItem would both need the type OrderItemType",
                        "Write title.",
                        "'title' clashes with the field 'Title'",
                        "'primary' is no known modifier",
                        "-Dfields 'size': The field has no type",
                        "'for' is a Java keyword",
                        "Only an enum has values",
                        "The brackets do not pair up",
                        "-Dforce: 'maybe'");
        assertThatThrownBy(() -> add("Orderitem", "size:int", "true"))
                .hasMessageContaining("differs only in letter case");
        assertThatThrownBy(() -> add("OrderItem", "size:int", null))
                .hasMessageContainingAll("is already at nexus.yml:10", "OrderItemService.java: It already exists");
        assertThatThrownBy(() -> add(null, "size:int", null)).hasMessageContaining("-Dentity: It is missing");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void failedWriteIsUndone() throws IOException {
        create(Map.of());
        Files.writeString(folder.resolve("src/main/resources/db"), "in the way");
        Map<Path, String> before = contents();

        assertThatThrownBy(() -> add("Note", "title:string", null)).isInstanceOf(IOException.class);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void forceRewritesJavaButNoMigration() throws IOException {
        create(Map.of());
        add("Note", "title:string", null);
        Files.writeString(folder.resolve(NOTES + "Note.java"), "edited");

        assertThat(add("Note", null, "true")).containsExactly(NOTES + "Note.java");
        assertThat(add("Note", "title:string size:int", "true"))
                .contains(MIGRATIONS + "V2__change_notes.sql")
                .noneMatch(path -> path.contains("V1__"));
    }

    @Test
    void tableThatTheUserCreatesGetsNoMigration() throws IOException {
        create(Map.of());
        Files.createDirectories(folder.resolve(MIGRATIONS));
        Files.writeString(folder.resolve(MIGRATIONS + "V1__ours.sql"), "CREATE TABLE notes (id integer);");

        Output output = EntityScaffold.plan(folder, new EntityRequest("Note", "title:string", null, null, null));

        assertThat(output.warnings()).singleElement().asString().contains("already creates notes");
        assertThat(output.write()).noneMatch(path -> path.endsWith(".sql"));
    }

    @ParameterizedTest
    @CsvSource({"'rest,graphql,websocket,sse,grpc', sqlite, jwt", "grpc, none, apikey"})
    void namesOfJavaAndLibraryClassesCompile(String protocols, String database, String auth) throws IOException {
        create(Map.of("protocols", protocols, "database", database, "auth", auth));
        for (String name :
                "String Long List Class Record Object Store Filter Table Id Test Service Instant Optional Nullable Flux Crud Json ApiTestBase"
                        .split(" ", -1)) {
            String fields = EVERY_TYPE
                    + " store:int:unique limit:int limit_is:bool service:enum(new|class) node:enum(a) line_2:string";
            EntityScaffold.plan(folder, new EntityRequest(name, fields, "true", "true", null))
                    .write();
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of(
                                "-proc:none",
                                "-d",
                                folder.resolve("classes").toString(),
                                "-cp",
                                System.getProperty("java.class.path")),
                        contents().keySet().stream().map(Path::toString).filter(path -> path.endsWith(".java")))
                .toArray(String[]::new);

        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments))
                .as(errors.toString(StandardCharsets.UTF_8))
                .isZero();
    }

    private void create(Map<String, String> options) throws IOException {
        Project project = new AppOptions(name -> name.equals("dir") ? "app" : options.get(name), null)
                .choose(folder.getParent())
                .project();
        AppScaffold.plan(folder, project, "").write();
    }

    private List<String> add(String entity, String fields, String force) throws IOException {
        return EntityScaffold.plan(folder, new EntityRequest(entity, fields, null, null, force))
                .write();
    }

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                contents.put(path, Files.isDirectory(path) ? "" : Files.readString(path));
            }
        }
        return contents;
    }
}
