package dev.nexus.graphql;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.nexus.AsField;
import dev.nexus.AsQuery;
import dev.nexus.NexusException;
import dev.nexus.support.RunningApp;
import graphql.execution.instrumentation.InstrumentationState;
import graphql.execution.instrumentation.SimplePerformantInstrumentation;
import graphql.execution.instrumentation.parameters.InstrumentationFieldFetchParameters;
import graphql.schema.DataFetcher;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Selections of plain properties skip the engine, and must give what it would. An instrumentation turns that off. */
class ProjectionTests {

    private static RunningApp projecting;
    private static RunningApp engine;

    enum Size {
        SMALL,
        LARGE
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "kind")
    public sealed interface Toy {
        record Ball(String name, int width) implements Toy {}

        record Rope(String name, int length) implements Toy {}
    }

    public record Home(String city, List<List<Integer>> rooms) {}

    @NullMarked
    public record Dog(
            long id,
            String name,
            Size size,
            Optional<LocalDate> born,
            @Nullable Home home,
            List<Home> past,
            Map<String, Object> notes,
            Toy toy) {

        @Override
        public String name() {
            if (id == 13) {
                throw NexusException.conflict("No name");
            }
            return name;
        }
    }

    public record Witness(String caller) {
        @Override
        public String caller() {
            return StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().endsWith(".Projection")))
                    ? "projection"
                    : "engine";
        }
    }

    public static class Kennel {

        @AsQuery
        public List<Dog> dogs(int from) {
            Home home = new Home("Leith", List.of(List.of(1, 2), List.of()));
            return List.of(
                    new Dog(
                            from,
                            "Rex",
                            Size.SMALL,
                            Optional.of(LocalDate.of(2020, 2, 29)),
                            home,
                            List.of(home),
                            Map.of("a", List.of(1)),
                            new Toy.Ball("red", 3)),
                    new Dog(
                            from + 1L,
                            from == 20 ? null : "Bo",
                            Size.LARGE,
                            Optional.empty(),
                            null,
                            List.of(),
                            Map.of(),
                            new Toy.Rope("long", 9)));
        }

        @AsField
        public Map<Dog, Home> vet(List<Dog> dogs) {
            return dogs.stream()
                    .collect(Collectors.toMap(dog -> dog, dog -> new Home("One of " + dogs.size(), List.of())));
        }

        @AsQuery
        public Witness witness() {
            return new Witness("");
        }
    }

    public static class SeesFields extends SimplePerformantInstrumentation {
        @Override
        public DataFetcher<?> instrumentDataFetcher(
                DataFetcher<?> fetcher, InstrumentationFieldFetchParameters parameters, InstrumentationState state) {
            return fetcher;
        }
    }

    @BeforeAll
    static void start() {
        projecting = RunningApp.start(List.of(Kennel.class), "logging.level.notprivacysafe=off");
        engine = RunningApp.start(List.of(Kennel.class, SeesFields.class), "logging.level.notprivacysafe=off");
    }

    @AfterAll
    static void stop() {
        projecting.close();
        engine.close();
    }

    private static String ask(RunningApp app, String query, Map<String, Object> variables) {
        return app.http()
                .json(
                        "POST",
                        "/graphql",
                        JsonMapper.shared().writeValueAsString(Map.of("query", query, "variables", variables)))
                .text()
                .replaceAll("\"traceId\":\"\\w+\"", "");
    }

    @Test
    void instrumentationOfFieldsTurnsItOff() {
        assertThat(ask(projecting, "{ witness { caller } }", Map.of())).contains("projection");
        assertThat(ask(engine, "{ witness { caller } }", Map.of())).contains("engine");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id name size born notes",
                "n: name id __typename again: name",
                "home { city rooms } past { __typename city }",
                "home { city } id home { rooms }",
                "... on Dog { name home { city } } id ... { size }",
                "toy { name ... on Ball { width } ... on Rope { length } }",
                "name home { city } vet { city rooms }"
            })
    void givesWhatTheEngineGives(String selection) {
        for (String query : List.of(
                "query($n: Int!) { dogs(from: $n) { " + selection + " } }",
                "query($n: Int!) { dogs(from: $n) { ...F } dogs(from: $n) { id } } fragment F on Dog { " + selection
                        + " }",
                "query($n: Int!) { dogs(from: $n) { ...F } } fragment F on Dog { " + selection + " }")) {
            assertThat(ask(projecting, query, Map.of("n", 1))).doesNotContain("errors");
            // From 12 a getter throws, and from 20 a required value is null.
            for (int from : new int[] {1, 12, 20, 1}) {
                assertThat(ask(projecting, query, Map.of("n", from))).isEqualTo(ask(engine, query, Map.of("n", from)));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"home { city @include(if: $on) rooms }", "id ... @include(if: $on) { home { city } }"})
    void directiveIsReadForEachRequest(String selection) {
        String query = "query($on: Boolean!) { dogs(from: 1) { " + selection + " } }";

        assertThat(ask(projecting, query, Map.of("on", true))).contains("Leith");
        assertThat(ask(projecting, query, Map.of("on", false))).doesNotContain("Leith", "errors");
    }
}
