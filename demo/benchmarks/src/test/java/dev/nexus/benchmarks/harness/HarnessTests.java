package dev.nexus.benchmarks.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.benchmarks.http.Scenarios;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HarnessTests {

    @Test
    void optionsChooseAndShortenARun() {
        Options options = Options.parse(List.of("graphql", "--rounds=2", "--seconds=1", "--warm-up=3"));

        assertThat(options)
                .isEqualTo(new Options(List.of("graphql"), 2, 1, 64, OptionalInt.of(3), 10, Optional.empty()));
        assertThat(options.choose(Scenarios.ALL)).extracting(Benchmark::name).containsExactly("graphql");
        assertThat(Options.parse(List.of()).choose(Scenarios.ALL)).isEqualTo(Scenarios.ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--rounds", "--rounds=0", "--seconds=soon", "--fast", "soap"})
    void wrongArgumentIsNamed(String arg) {
        assertThatThrownBy(() -> Options.parse(List.of(arg)).choose(Scenarios.ALL))
                .isInstanceOf(BenchmarkException.class)
                .hasMessageContaining(arg);
    }

    @Test
    void spreadIsTheMedianAndTheRange() {
        assertThat(Spread.of(DoubleStream.of(9, 1, 2)).format("%.1f")).isEqualTo("2.0 (1.0 to 9.0)");
        assertThat(Spread.of(DoubleStream.of(9, 1, 2, 4)).median()).isEqualTo(3);
    }

    @Test
    void baselineHasTheStartersLibrariesButNotNexus() {
        assertThat(RunningApp.classPath(new App("subject", Object.class, true, List.of())))
                .contains("nexus-spring-boot-autoconfigure");
        assertThat(RunningApp.classPath(new App("baseline", Object.class, false, List.of())))
                .doesNotContain("nexus-spring-boot-autoconfigure")
                .contains("micrometer-tracing-bridge-brave", "spring-boot-actuator");
    }
}
