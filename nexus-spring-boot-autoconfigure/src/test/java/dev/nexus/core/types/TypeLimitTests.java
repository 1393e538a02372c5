package dev.nexus.core.types;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.nexus.WireName;
import java.lang.reflect.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.ResolvableType;

class TypeLimitTests {

    private static final String FORTY = "AbcdefghijAbcdefghijAbcdefghijAbcdefghij";
    private static final String LONGEST = FORTY + FORTY + FORTY + FORTY + FORTY;

    @WireName(LONGEST)
    record Longest(int id) {}

    @WireName(LONGEST + "k")
    record TooLong(int id) {}

    record Leaf(int id) {}

    record Flat<T>(@JsonUnwrapped T inner) {}

    @Test
    void nameMayHave200Characters() {
        assertThat(new Model().writtenAs(Longest.class)).isEqualTo(LONGEST + "{id: INT}");
        assertThat(new Model().refusals(Direction.OUTPUT, TooLong.class))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.what()).contains("more than 200 characters");
                    assertThat(problem.remedy()).contains("@WireName");
                });
    }

    @Test
    void propertyMayBeUnwrappedThrough16Levels() {
        assertThat(new Model().writtenAs(nested(Flat.class, 16, Leaf.class))).endsWith("{id: INT}");
        assertThat(new Model().refusals(Direction.OUTPUT, nested(Flat.class, 17, Leaf.class)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.remedy()).contains("@JsonUnwrapped"));
    }

    @Test
    void typeMayHave32LevelsWithNoObjectAmongThem() {
        assertThat(new Model().writtenAs(nested(List.class, 31, String.class))).contains("STRING");
        assertThat(new Model().refusals(Direction.OUTPUT, nested(List.class, 32, String.class)))
                .singleElement()
                .satisfies(problem -> assertThat(problem.what()).contains("no object in between"));
    }

    private static Type nested(Class<?> wrapper, int times, Class<?> innermost) {
        ResolvableType type = ResolvableType.forClass(innermost);
        for (int i = 0; i < times; i++) {
            type = ResolvableType.forClassWithGenerics(wrapper, type);
        }
        return type.getType();
    }
}
