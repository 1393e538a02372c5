package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.Parameter;
import org.apache.maven.plugin.descriptor.PluginDescriptorBuilder;
import org.junit.jupiter.api.Test;

/** The goals and their parameters are promised: none of those of a release may go or change its name. */
class GoalParametersTests {

    private static final String FORKING = "sdk.jvmArguments sdk.mainClass sdk.profiles sdk.skip sdk.timeout";

    private static final Map<String, String> PROMISED = Map.of(
            "add-entity",
            "entity fields force softDelete timestamps",
            "build",
            FORKING + " sdk.deployment",
            "check",
            FORKING + " sdk.out sdk.tsconfig",
            "dev",
            FORKING + " sdk.deployment sdk.open split",
            "docs",
            "topic",
            "dump",
            FORKING + " sdk.out sdk.tsconfig",
            "help",
            "goal",
            "init",
            FORKING,
            "manifest",
            FORKING + " sdk.outputFile",
            "new",
            "auth database dir middleware package protocols stack");

    @Test
    void goalsTakeThePromisedParametersAndDescribeThem() throws Exception {
        List<MojoDescriptor> goals;
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            goals = new PluginDescriptorBuilder().build(descriptor).getMojos();
        }

        assertThat(goals).extracting(MojoDescriptor::getGoal).containsExactlyInAnyOrderElementsOf(PROMISED.keySet());
        assertThat(goals).allSatisfy(goal -> {
            assertThat(goal.getDescription()).isNotBlank();
            assertThat(goal.getParameters())
                    .filteredOn(Parameter::isEditable)
                    .allSatisfy(
                            parameter -> assertThat(parameter.getDescription()).isNotBlank())
                    .extracting(parameter -> parameter.getExpression().replaceAll("[${}]", ""))
                    .containsExactlyInAnyOrder(PROMISED.get(goal.getGoal()).split(" "));
        });
    }
}
