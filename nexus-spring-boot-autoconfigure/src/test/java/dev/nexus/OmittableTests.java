package dev.nexus;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

class OmittableTests {

    private final JsonMapper mapper = new JsonMapper();

    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    record Patch(@JsonFormat(pattern = "dd.MM.yyyy") Omittable<LocalDate> born) {}

    @Test
    void omittedNullAndValueSurviveARoundTrip() {
        Map.of(
                        "{}", Omittable.<LocalDate>omitted(),
                        "{\"born\":null}", Omittable.<LocalDate>of(null),
                        "{\"born\":\"01.06.2025\"}", Omittable.of(LocalDate.of(2025, 6, 1)))
                .forEach((json, born) -> {
                    assertThat(mapper.readValue(json, Patch.class).born()).isEqualTo(born);
                    assertThat(mapper.writeValueAsString(new Patch(born))).isEqualTo(json);
                });
    }

    @Test
    void onlyAnOmittedValueFallsBack() {
        assertThat(Omittable.omitted().orElse("current")).isEqualTo("current");
        assertThat(Omittable.of(null).orElse("current")).isNull();
        assertThat(Omittable.of("new").orElse("current")).isEqualTo("new");
        assertThat(Omittable.of(null)).isNotEqualTo(Omittable.omitted());
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
    sealed interface Toy {}

    record Ball(int size) implements Toy {}

    record Toys(Omittable<Toy> best, Omittable<List<Toy>> all, List<Omittable<List<Toy>>> boxes) {}

    @Test
    void contentKeepsItsTypeTags() {
        Omittable<List<Toy>> balls = Omittable.of(List.of(new Ball(1)));
        Toys toys = new Toys(Omittable.of(new Ball(2)), balls, List.of(balls));
        assertThat(mapper.readValue(mapper.writeValueAsString(toys), Toys.class))
                .isEqualTo(toys);
    }

    @Test
    void rootValueIsItsContent() {
        assertThat(mapper.readValue("[1]", new TypeReference<Omittable<List<Long>>>() {}))
                .isEqualTo(Omittable.of(List.of(1L)));
        assertThat(mapper.writeValueAsString(Omittable.of(new Ball(1)))).isEqualTo("{\"type\":\"Ball\",\"size\":1}");
    }
}
