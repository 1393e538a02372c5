package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The checkers behind the other tests must be able to fail. */
class ConformanceTests {

    enum Size {
        SMALL
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Toy {}

    record Ball() implements Toy {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Pet(
            int age,
            @Nullable LocalDate born,
            @Nullable Size size,
            @Nullable Toy toy,
            @Nullable List<String> tags,
            @Nullable Map<String, Boolean> flags) {}

    private final Model model = new Model();
    private final Described pet = model.output(Pet.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                  | $.age is missing
            []                                  | $ is not an object
            {"age":null}                        | $.age is null
            {"age":"1"}                         | $.age is not INT
            {"age":3000000000}                  | $.age is not INT
            {"age":1,"x":1}                     | $ also has [x]
            {"age":1,"born":null}               | $.born is null
            {"age":1,"born":"1.6.2025"}         | $.born is not DATE
            {"age":1,"size":"HUGE"}             | $.size is no constant
            {"age":1,"toy":{"type":"Bone"}}     | $.toy is no variant
            {"age":1,"tags":"a"}                | $.tags is not a list
            {"age":1,"tags":[null]}             | $.tags[] is null
            {"age":1,"flags":{"a":1}}           | $.flags.* is not BOOLEAN
            """)
    void jsonThatDoesNotFitIsFound(String json, String fault) {
        assertThat(new Conformance(model.types()).faults(model.mapper().readTree(json), pet.use()))
                .containsExactly(fault);
    }

    @Test
    void walkFindsAValueThatDiffers() {
        JsonNode json = model.mapper().readTree("{\"age\":2,\"tags\":[\"b\"]}");
        assertThat(new Walk(model.types()).differences(pet, new Pet(1, null, null, null, List.of("a"), null), json))
                .containsExactly("$.age is 1, not 2", "$.tags[0] is a, not \"b\"");
    }
}
