package dev.nexus.resource;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.jobs.AsCron;
import dev.nexus.jobs.Crons;
import dev.nexus.jobs.NexusJobsAutoConfiguration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ResourceLimitTests {

    @ParameterizedTest
    @ValueSource(ints = {50, 51})
    void detailsKeep50Entries(int count) {
        Map<String, Integer> details =
                IntStream.range(0, count).boxed().collect(Collectors.toMap(i -> "key" + i, i -> i));

        assertThat(Details.shown(details)).hasSize(50);
    }

    @ParameterizedTest
    @CsvSource({"500, ''", "501, ' (truncated)...'"})
    void detailKeeps500Characters(int size, String mark) {
        assertThat(Details.shown(Map.of("note", "x".repeat(size)))).containsEntry("note", "x".repeat(500) + mark);
    }

    @Test
    void nameMayHave100Characters() {
        named("r".repeat(100))
                .run(context -> assertThat(ResourceApps.resourcesOf(context)).containsKey("r".repeat(100)));
        named("r".repeat(101))
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("Use up to 100 letters"));
    }

    @Test
    void first100UnknownNamesAreWarnedOf(CapturedOutput output) {
        ResourceApps.RUNNER
                .withConfiguration(AutoConfigurations.of(NexusJobsAutoConfiguration.class))
                .withBean(Careless.class)
                .run(context -> context.getBean(Crons.class)
                        .trigger("report")
                        .toCompletableFuture()
                        .join());

        assertThat(output).contains("'unknown100'").doesNotContain("'unknown101'");
    }

    private static ApplicationContextRunner named(String name) {
        return ResourceApps.RUNNER.withBean(
                ResourceProvider.class, () -> () -> List.of(BackingResource.of(name, BackingResource.Kind.OTHER)));
    }

    static class Careless {

        private final ResourceUsage usage;

        Careless(ResourceUsage usage) {
            this.usage = usage;
        }

        @AsCron(schedule = "0 0 29 2 *")
        public void report() {
            IntStream.rangeClosed(1, 101).forEach(i -> usage.report("unknown" + i));
        }
    }
}
