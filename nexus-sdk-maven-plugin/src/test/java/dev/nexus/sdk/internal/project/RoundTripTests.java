package dev.nexus.sdk.internal.project;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.core.wiring.WiringProblems;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class RoundTripTests {

    private static final String SEED = "20260211";
    private static final List<String> LAYOUTS = List.of(
            "# one\nproject: a\nmodule: b # two\n",
            "entities: [] # one\nproject: a\n\n# two\nmodule: b",
            "\uFEFF---\r\n  project: a # one \uD83D\uDE00\r\n  entities:\r\n  # two\r\n  module: b\r\n...\r\n",
            "{project: \"\uD83D\uDE00\", module: b, entities: []} # one\n# two\n");

    @Provide
    Arbitrary<List<Field>> fields() {
        Arbitrary<String> names =
                Arbitraries.of("on", "no", "y", "order", "first_name", "line_2", "type", "name", "fields");
        Arbitrary<List<String>> values = Arbitraries.of("null", "True", "off", "draft", "in-progress", "NEW_2")
                .list()
                .uniqueElements()
                .ofMinSize(1)
                .ofMaxSize(4);
        Arbitrary<Boolean> flags = Arbitraries.of(true, false);
        return Combinators.combine(names, Arbitraries.of(FieldType.class), flags, flags, values)
                .as((name, type, required, unique, listed) -> new Field(
                        name,
                        type,
                        required,
                        unique && type.isScalar(),
                        type == FieldType.ENUM ? listed : List.of(),
                        ""))
                .list()
                .uniqueElements(Field::name)
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<List<Entity>> entities() {
        Arbitrary<Boolean> flags = Arbitraries.of(true, false);
        return Combinators.combine(Arbitraries.of("Note", "No", "Null", "BlogPost"), fields(), flags, flags)
                .as((name, fields, timestamps, softDelete) -> new Entity(name, fields, timestamps, softDelete, ""))
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    @Provide
    Arbitrary<String> typing() {
        return Arbitraries.of(
                        "a",
                        "B",
                        "_",
                        ":",
                        ":",
                        " ",
                        ",",
                        "(",
                        ")",
                        "|",
                        "enum",
                        "int",
                        "[]string",
                        "required",
                        "\u00E9",
                        "\n",
                        "\"")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Property(tries = 300, seed = SEED)
    void fieldsAreReadInAnyOrderOfModifiersAndAnySpacing(@ForAll("fields") List<Field> fields, @ForAll boolean untidy) {
        String specs = FieldSpecs.format(fields);
        WiringProblems problems = new WiringProblems();

        List<Field> read = FieldSpecs.parse(
                untidy
                        ? " "
                                + specs.replace(" ", ",\n")
                                        .replace("|", " , ")
                                        .replace(":required:unique", ":Unique:REQUIRED")
                        : specs,
                "",
                problems);

        assertThat(problems.all()).isEmpty();
        assertThat(read)
                .usingRecursiveFieldByFieldElementComparatorIgnoringFields("where")
                .isEqualTo(fields);
    }

    @Property(tries = 2000, seed = SEED)
    void anyTypingIsRefusedOrCanBeSaved(@ForAll("typing") String typed, @ForAll boolean goodStart) {
        WiringProblems problems = new WiringProblems();
        Entity entity = new Entity(
                "Note", FieldSpecs.parse((goodStart ? "a:int" : "") + typed, "", problems), false, false, "");
        new EntityRules(Project.Database.SQLITE, problems).check(entity);

        if (problems.isEmpty()) {
            byte[] saved = ProjectFileTests.read(LAYOUTS.get(0).getBytes(StandardCharsets.UTF_8))
                    .with(entity);
            assertThat(ProjectFileTests.read(saved).project().entities())
                    .singleElement()
                    .matches(entity::sameAs);
        } else {
            assertThat(problems.all())
                    .allSatisfy(problem ->
                            assertThat(problem.where() + problem.what()).doesNotContain("\n"));
        }
    }

    @Property(tries = 150, seed = SEED)
    void whatIsSavedIsLoadedInOrderWithItsComments(
            @ForAll("entities") List<Entity> entities, @ForAll @IntRange(max = 3) int layout, @ForAll boolean wide) {
        Charset charset = wide ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
        byte[] bytes = LAYOUTS.get(layout).getBytes(charset);
        Map<String, Entity> expected = new LinkedHashMap<>();

        for (Entity entity : entities) {
            bytes = ProjectFileTests.read(bytes).with(entity);
            expected.put(entity.name(), entity);
        }

        assertThat(ProjectFileTests.read(bytes).project().entities())
                .usingRecursiveComparison()
                .ignoringFieldsMatchingRegexes(".*where")
                .isEqualTo(List.copyOf(expected.values()));
        assertThat(new String(bytes, charset))
                .containsSubsequence("# one", "# two")
                .containsSubsequence("project:", "module:");
    }
}
