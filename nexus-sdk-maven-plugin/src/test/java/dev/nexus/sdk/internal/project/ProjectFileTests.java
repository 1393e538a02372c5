package dev.nexus.sdk.internal.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.core.wiring.WiringProblems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectFileTests {

    private static final String HEAD = "project: blog\nmodule: com.example.blog\n";
    private static final String CLEAN = HEAD + """
            protocols: [rest, graphql] # what we serve
            database: postgres
            auth: jwt
            entities:
              # The caf\u00E9's posts
              - name: BlogPost
                fields:
                  - name: status # set by editors
                    type: enum
                    enum_values: [draft, live]
                    required: true
                  # free text
                  - name: tags
                    type: "[]string"
                soft_delete: true
                # timestamps: later

            # Last, for no reason.
            middleware:
              - cors
            """;
    private static final String NOTE = """
              - name: Note
                fields:
                  - name: title
                    type: string
                    unique: true
                timestamps: false
                soft_delete: false
            """;

    private final Entity note = entity("Note", "title:string:unique");

    static Stream<Arguments> savedForms() {
        return Stream.of(
                form("BOM", StandardCharsets.UTF_8, text -> "\uFEFF" + text),
                form("UTF-16", StandardCharsets.UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n")),
                form("UTF-16 without a BOM", StandardCharsets.UTF_16BE, text -> text),
                form("a comment in Latin-1", StandardCharsets.ISO_8859_1, text -> text),
                form("CR", StandardCharsets.UTF_8, text -> text.replace('\n', '\r')),
                form(
                        "letter case",
                        StandardCharsets.UTF_8,
                        text -> text.replace("database: postgres", "Database: Postgres")
                                .replace("soft_delete: true", "SOFT-DELETE: Yes")
                                .replace("type: enum", "Type: ENUM")),
                form(
                        "stray spaces",
                        StandardCharsets.UTF_8,
                        text -> text.replace("jwt", "  ' jwt ' \t")
                                .replace("auth:", "auth :")
                                .replace("[rest, ", "[ rest ,\u00A0")),
                form("an unquoted list type", StandardCharsets.UTF_8, text -> text.replace("\"[]string\"", "[]string")),
                form("no last line break", StandardCharsets.UTF_8, String::strip));
    }

    private static Arguments form(String name, Charset charset, UnaryOperator<String> change) {
        return Arguments.argumentSet(
                name, (Function<String, byte[]>) text -> change.apply(text).getBytes(charset));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void fileReadsLikeACleanOneAndIsWrittenAsItWasSaved(Function<String, byte[]> saved) {
        ProjectFile file = read(saved.apply(CLEAN));

        assertThat(file.project()).isEqualTo(read(CLEAN).project());
        assertThat(file.with(note)).isEqualTo(saved.apply(CLEAN.replace("later\n", "later\n" + NOTE)));
    }

    @Test
    void stackIsRead() {
        assertThat(read(CLEAN + "stack: MVC\n").project().stack()).isEqualTo(Project.Stack.MVC);
    }

    @Test
    void everyKeyIsRead() {
        Project project = read(CLEAN).project();

        assertThat(project)
                .usingRecursiveComparison()
                .ignoringFields("entities")
                .isEqualTo(new Project(
                        "blog",
                        "com.example.blog",
                        "0.1.0",
                        Set.of(Project.Protocol.REST, Project.Protocol.GRAPHQL),
                        Project.Database.POSTGRES,
                        Project.Auth.JWT,
                        Set.of(Project.Middleware.CORS),
                        Project.Stack.WEBFLUX,
                        List.of()));
        assertThat(FieldSpecs.format(project.entities().get(0).columns()))
                .isEqualTo("status:enum(draft|live):required tags:[]string deleted_at:time");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "entities:\n", "entities: []\n", "entities: ~\n"})
    void firstEntityStartsTheList(String list) {
        assertThat(edit(HEAD + list, note)).isEqualTo(HEAD + "entities:\n" + NOTE);
    }

    @Test
    void listKeepsItsStyle() {
        String flow =
                "{name: Note, fields: [{name: title, type: string, unique: true}], timestamps: false, soft_delete: false}";
        String old = "{name: Old, fields: [{name: size, type: int}]}";

        assertThat(edit(HEAD + "entities: [] # none\nauth: jwt", note))
                .isEqualTo(HEAD + "entities: # none\n" + NOTE + "auth: jwt");
        assertThat(edit(HEAD + "entities:\n- " + old + "\n", note))
                .endsWith(old + "\n" + NOTE.replaceAll("(?m)^  ", ""));
        assertThat(edit(HEAD + "entities: [" + old + "]\n", note)).endsWith("[" + old + ", " + flow + "]\n");
        assertThat(edit("{project: a, module: b}", note))
                .isEqualTo("{entities: [" + flow + "], project: a, module: b}");
    }

    @Test
    void replacedEntityKeepsItsPlaceAndItsComments() {
        assertThat(edit(CLEAN, entity("BlogPost", "tags:json"))).contains("""
                  # The caf\u00E9's posts
                  - name: BlogPost
                    # set by editors
                    fields:
                      # free text
                      - name: tags
                        type: json
                    timestamps: false
                    soft_delete: false
                    # timestamps: later

                # Last, for no reason.
                """);
    }

    @Test
    void editThatWouldBreakAnAliasIsRefused() {
        String shared = HEAD + """
                entities:
                  - name: Note
                    fields: &usual
                      - {name: size, type: int}
                  - name: Memo
                    fields: *usual
                """;

        assertThatThrownBy(() -> edit(shared, note)).hasMessageContaining("Write the entity there yourself");
    }

    @Test
    void everyProblemHasItsLine() {
        assertThatThrownBy(() -> read("""
                project: blog
                protocols: [rest, grapql]
                entities:
                  - name: blog_post
                    softDelete: true
                    timestamps: true
                    fields:
                      - {name: firstName, type: strng}
                      - {name: FIRST_NAME, type: enum}
                      - {name: class, type: json, unique: true}
                      - {name: created_at, type: time, required: maybe}
                      - {name: id}
                  - name: Tag
                    fields: [{name: kind, type: enum, enum_values: [a, A, 1st]}]
                  - name: TAG
                """))
                .hasMessageContainingAll(
                        "nexus.yml:1: 'module' is missing",
                        "nexus.yml:2: 'grapql' is no known protocol. Did you mean 'graphql'?",
                        "nexus.yml:4: The entity name 'blog_post' is not PascalCase. Write BlogPost.",
                        "nexus.yml:5: 'softdelete' is not a key here. Did you mean 'soft_delete'?",
                        "nexus.yml:8: The field name 'firstName' is not snake_case. Write first_name.",
                        "nexus.yml:8: 'strng' is no known field type. Did you mean 'string'?",
                        "nexus.yml:9: 'FIRST_NAME' clashes with the field 'firstName'",
                        "nexus.yml:9: The enum 'FIRST_NAME' has no values.",
                        "nexus.yml:10: 'class' is a Java keyword.",
                        "nexus.yml:10: A json field cannot be unique.",
                        "nexus.yml:11: 'created_at' clashes with the timestamp created_at.",
                        "nexus.yml:11: 'maybe' is neither true nor false.",
                        "nexus.yml:12: 'id' clashes with the id",
                        "nexus.yml:12: 'type' is missing.",
                        "nexus.yml:14: The enum value 'A' is there twice.",
                        "nexus.yml:14: The enum value '1st' is not",
                        "nexus.yml:15: 'TAG' has 0 fields.",
                        "nexus.yml:15: The entity 'TAG' is already at nexus.yml:13.");
    }

    @Test
    void fileThatIsNoProjectNamesTheCause(@TempDir Path empty) {
        assertThatThrownBy(() -> ProjectFile.in(empty, new WiringProblems())).hasMessageContaining("There is none in");
        assertThatThrownBy(() -> read("")).hasMessageContaining("'project' is missing");
        assertThatThrownBy(() -> read(HEAD + "entities:\n\t- name: A")).hasMessageContainingAll("nexus.yml:4", "TAB");
    }

    @ParameterizedTest
    @CsvSource({
        "com.Acme.blog, com.Acme.blog",
        "github.com/user/my-backend, com.github.user.mybackend",
        "gitlab.com/3M/new/v2, com.gitlab._3m.new_",
        "my-backend, mybackend"
    })
    void moduleIsAPackageOrBecomesOne(String module, String javaPackage) {
        assertThat(read("project: a\nmodule: " + module).project().javaPackage())
                .isEqualTo(javaPackage);
    }

    @ParameterizedTest
    @ValueSource(strings = {"com.example.class", "com..a", "a b", "../..", "dev", "java.blog"})
    void moduleThatCannotBeAPackageIsRefused(String module) {
        assertThatThrownBy(() -> read("project: a\nmodule: " + module)).hasMessageStartingWith("nexus.yml:2:");
    }

    private static Entity entity(String name, String fields) {
        return new Entity(name, FieldSpecs.parse(fields, "test", new WiringProblems()), false, false, "test");
    }

    private static String edit(String text, Entity entity) {
        return new String(read(text).with(entity), StandardCharsets.UTF_8);
    }

    private static ProjectFile read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    static ProjectFile read(byte[] bytes) {
        WiringProblems problems = new WiringProblems();
        ProjectFile file = ProjectFile.of(bytes, problems);
        problems.throwIfAny();
        return file;
    }
}
