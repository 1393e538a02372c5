package dev.nexus.core.types;

import static dev.nexus.core.types.Direction.INPUT;
import static dev.nexus.core.types.Direction.OUTPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.nexus.Arg;
import dev.nexus.Omittable;
import dev.nexus.WireName;
import dev.nexus.core.wiring.WiringProblem;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import reactor.core.publisher.Mono;

class RefusalsTests {

    interface Marker {}

    sealed interface Untagged {}

    record Only(int id) implements Untagged {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    interface Unlisted {}

    sealed interface Leaky {}

    record Known(int id) implements Leaky {}

    non-sealed interface Anything extends Leaky {}

    sealed interface Mixed {}

    enum Plain implements Mixed {
        ONE
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    sealed interface InArray {}

    record Element(int id) implements InArray {}

    record TaggedHere(
            @JsonTypeInfo(use = JsonTypeInfo.Id.NAME) Only value) {}

    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
    record Identified(int id) {}

    enum Nothing {}

    static class Uncreatable {
        public int id;

        private Uncreatable(int id, int other) {}
    }

    record BadPattern(@JsonFormat(pattern = "HH:mm") LocalDate day) {}

    record Moved(@Arg("other") String name) {}

    static class Ring {
        @JsonUnwrapped(prefix = "next_")
        public @Nullable Ring next;
    }

    record Twice(int id, @JsonUnwrapped Only only) {}

    record Spread(@JsonUnwrapped Untagged value) {}

    record Nest(@JsonValue List<Nest> inner) {
        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        Nest {}
    }

    static class Growing<T> {
        public @Nullable Growing<List<T>> next;
    }

    @WireName("no good")
    record Misnamed(int id) {}

    static class Conflicting {
        @JsonProperty("x")
        public int getA() {
            return 1;
        }

        @JsonProperty("x")
        public int getB() {
            return 2;
        }
    }

    static class Unset {
        public Omittable<String> name;
    }

    static Stream<Arguments> refused() {
        return Stream.of(
                arguments(OUTPUT, Marker.class, "neither properties nor known subtypes", "Seal it"),
                arguments(INPUT, Untagged.class, "cannot tell which class to read", "@JsonTypeInfo"),
                arguments(OUTPUT, Unlisted.class, "subtypes are unknown", "@JsonSubTypes"),
                arguments(INPUT, Unlisted.class, "subtypes are unknown", "@JsonSubTypes"),
                arguments(OUTPUT, Leaky.class, "Anything cannot be described: its subtypes are unknown", "Seal it"),
                arguments(OUTPUT, Mixed.class, "not written as an object", "Make it a record"),
                arguments(OUTPUT, InArray.class, "WRAPPER_ARRAY", "PROPERTY"),
                arguments(INPUT, TaggedHere.class, "on the property", "Move @JsonTypeInfo"),
                arguments(OUTPUT, TaggedHere.class, "on the property", "Move @JsonTypeInfo"),
                arguments(OUTPUT, Identified.class, "@JsonIdentityInfo", "holds the id"),
                arguments(OUTPUT, Nothing.class, "no constants", "Add a constant"),
                arguments(INPUT, Nothing.class, "no constants", "Add a constant"),
                arguments(INPUT, Uncreatable.class, "no way to create it", "@JsonCreator"),
                arguments(OUTPUT, BadPattern.class, "cannot write it", "@JsonFormat"),
                arguments(INPUT, Moved.class, "only give a default", "@JsonProperty"),
                arguments(OUTPUT, Ring.class, "unwrapped into itself", "Remove @JsonUnwrapped"),
                arguments(OUTPUT, Twice.class, "two properties named 'id'", "prefix"),
                arguments(INPUT, Twice.class, "two properties named 'id'", "prefix"),
                arguments(OUTPUT, Spread.class, "several shapes", "Remove @JsonUnwrapped"),
                arguments(OUTPUT, Nest.class, "contains itself", "record"),
                arguments(INPUT, Nest.class, "contains itself", "record"),
                arguments(OUTPUT, Model.generic(Growing.class, String.class), "without end", "same type arguments"),
                arguments(INPUT, Model.generic(Growing.class, String.class), "without end", "same type arguments"),
                arguments(OUTPUT, Misnamed.class, "cannot spell the name 'no good'", "@WireName"),
                arguments(OUTPUT, Conflicting.class, "Jackson refuses", "annotations"),
                arguments(INPUT, Unset.class, "would be null when it is left out", "Omittable.omitted()"),
                arguments(OUTPUT, InputStream.class, "not data", "@JsonIgnore"),
                arguments(INPUT, InputStream.class, "not data", "@JsonIgnore"),
                arguments(OUTPUT, Model.generic(Mono.class, String.class), "not data", "@JsonIgnore"));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("refused")
    void undescribableTypeIsNamedWithItsRemedy(Direction direction, Type type, String cause, String remedy) {
        assertThat(new Model().refusals(direction, type)).singleElement().satisfies(problem -> {
            assertThat(problem.what()).contains(cause);
            assertThat(problem.remedy()).contains(remedy);
        });
    }

    record Broken(Marker first, List<InputStream> second) {}

    @Test
    void everyProblemIsReportedAtItsProperty() {
        assertThat(new Model().refusals(OUTPUT, Broken.class))
                .extracting(WiringProblem::where)
                .containsExactly(Broken.class.getName() + ".first", Broken.class.getName() + ".second");
    }

    interface Shop {
        record Item(int id) {}
    }

    interface Stock {
        record Item(String sku) {}
    }

    interface Archive {
        @WireName("OldItem")
        record Item(String sku) {}
    }

    record Clash(Shop.Item sold, Stock.Item kept) {}

    record Settled(Shop.Item sold, Archive.Item kept) {}

    @Test
    void twoTypesOfOneNameClashUntilOneHasAWireName() {
        assertThat(new Model().refusals(OUTPUT, Clash.class)).singleElement().satisfies(problem -> {
            assertThat(problem.what()).contains(Shop.Item.class.getName(), Stock.Item.class.getName(), "'Item'");
            assertThat(problem.remedy()).contains("@WireName");
        });
        assertThat(new Model().writtenAs(Settled.class))
                .isEqualTo("Settled{kept: OldItem{sku: STRING}, sold: Item{id: INT}}");
    }

    @Test
    void namesClashAcrossDirections() {
        Model model = new Model();
        model.output(Shop.Item.class);
        assertThat(model.refusals(INPUT, Stock.Item.class)).hasSize(1);
    }
}
