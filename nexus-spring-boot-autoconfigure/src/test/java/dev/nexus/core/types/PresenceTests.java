package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.nexus.Arg;
import dev.nexus.Omittable;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.SerializationFeature;

class PresenceTests {

    private final Model model = new Model();

    record Marked(
            String plain,
            @Nullable String maybe,
            @NotBlank @Nullable String checked,
            List<@Nullable String> holes,
            Optional<String> optional) {}

    @Test
    void nullMarkedCodeIsRequiredUnlessNullable() {
        assertThat(model.readAs(Marked.class))
                .isEqualTo(
                        "Marked{checked: STRING, holes: [STRING|null], maybe?: STRING|null, optional?: STRING|null, plain: STRING}");
        assertThat(model.writtenAs(Marked.class))
                .isEqualTo(
                        "Marked{checked: STRING, holes: [STRING|null], maybe: STRING|null, optional: STRING|null, plain: STRING}");
    }

    interface OnUpdate {}

    @NullUnmarked
    record Unmarked(
            int a,
            Integer b,
            @NotBlank String c,
            @NotEmpty List<String> d,
            List<@NotNull String> e,
            @NonNull String f,
            @NotNull(groups = OnUpdate.class) String g,
            @JsonProperty(required = true) String h) {}

    @Test
    void unmarkedCodeIsOptionalUnlessPrimitiveOrConstrained() {
        assertThat(model.readAs(Unmarked.class))
                .isEqualTo(
                        "Unmarked{a: INT, b?: INT|null, c: STRING, d: [STRING|null], e?: [STRING]|null, f: STRING, g?: STRING|null, h: STRING|null}");
    }

    @NullUnmarked
    static class Form {
        @NotBlank
        private String name;

        private int size = 20;
        private int page;

        @JsonProperty("title")
        public void setName(String name) {
            this.name = name;
        }

        public void setSize(int size) {
            this.size = size;
        }

        public void setPage(int page) {
            this.page = page;
        }
    }

    record Search(@Arg(defaultValue = "20") int size) {}

    @Test
    void defaultMakesAValueOptional() {
        assertThat(model.readAs(Form.class)).isEqualTo("Form{page: INT, size?: INT, title: STRING}");
        assertThat(model.readAs(Search.class)).isEqualTo("Search{size?: INT}");
        assertThat(model.object(model.input(Search.class)).property("size").defaultValue())
                .isEqualTo("20");
    }

    record Patch(Omittable<String> note, Omittable<@NotBlank String> name, Optional<@NotNull String> id) {}

    @Test
    void omittableMayAlwaysBeLeftOutButConstraintsForbidNull() {
        assertThat(model.readAs(Patch.class)).isEqualTo("Patch{id: STRING, name?: STRING, note?: STRING|null}");
    }

    record Note(@JsonValue @Nullable String text) {}

    record Sparse(
            int count,
            List<String> list,
            @Nullable String maybe,
            Note note,
            Optional<String> optional,
            Omittable<String> patch) {}

    private static String sparse(Include include) {
        return new Model(json -> json.changeDefaultPropertyInclusion(old -> old.withValueInclusion(include)))
                .written(
                        new Sparse(0, List.of(), null, new Note(null), Optional.empty(), Omittable.omitted()),
                        new Sparse(1, List.of("a"), "", new Note(""), Optional.of(""), Omittable.of(null)));
    }

    @Test
    void inclusionDecidesWhichKeysMayBeMissing() {
        assertThat(sparse(Include.NON_NULL))
                .isEqualTo(
                        "Sparse{count: INT, list: [STRING], maybe?: STRING, note?: STRING|null, optional?: STRING|null, patch?: STRING|null}");
        assertThat(sparse(Include.NON_ABSENT))
                .isEqualTo(
                        "Sparse{count: INT, list: [STRING], maybe?: STRING, note?: STRING|null, optional?: STRING, patch?: STRING|null}");
        assertThat(sparse(Include.NON_EMPTY))
                .isEqualTo(
                        "Sparse{count: INT, list?: [STRING], maybe?: STRING, note?: STRING|null, optional?: STRING, patch?: STRING|null}");
        assertThat(sparse(Include.NON_DEFAULT)).startsWith("Sparse{count?: INT, list?: [STRING], maybe?: STRING|null");
    }

    @JsonInclude(Include.NON_NULL)
    record Mixed(
            @Nullable String dropped,
            @JsonInclude(Include.ALWAYS) @Nullable String kept,
            List<String> list) {}

    @Test
    void inclusionOfAPropertyOverridesThatOfItsClass() {
        assertThat(model.written(new Mixed(null, null, List.of())))
                .isEqualTo("Mixed{dropped?: STRING, kept: STRING|null, list: [STRING]}");
    }

    @Test
    void emptyListsMayBeDroppedByTheMapper() {
        assertThat(new Model(json -> json.disable(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS))
                        .written(new Mixed(null, null, List.of())))
                .isEqualTo("Mixed{dropped?: STRING, kept: STRING|null, list?: [STRING]}");
    }
}
