package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DevTests {

    private static final Facts UNITS = new Facts(List.of(
            "file\tnexus.deploy.yaml",
            "unit\ta\t8081\tA_URL",
            "unit\tb\t0\tB_URL",
            "unit\tc\t8081\tC_URL",
            "token\tA_TOKEN"));

    @Test
    void unitsShareTheirTokensAndLearnThePortsThatWerePicked() throws Exception {
        List<DevPlan.Launch> launches = new DevPlan(UNITS).split("");

        Map<String, String> variables = launches.get(0).variables();
        assertThat(variables).containsOnlyKeys("A_TOKEN", "B_URL", "C_URL");
        assertThat(launches).allMatch(launch -> launch.variables().equals(variables));
        assertThat(launches)
                .map(launch -> launch.jvmArguments().get(1).replace("-Dserver.port=", "http://localhost:"))
                .containsExactly("http://localhost:8081", variables.get("B_URL"), variables.get("C_URL"))
                .doesNotHaveDuplicates();
        assertThat(new DevPlan(UNITS).single("a").variables().get("A_TOKEN")).isNotEqualTo(variables.get("A_TOKEN"));
    }

    @Test
    void wrongChoiceOfUnitsIsNamed() {
        assertThatThrownBy(() -> new DevPlan(UNITS).single("d"))
                .hasMessageContainingAll("no unit 'd'", "monolith, a, b, c");
        assertThatThrownBy(() -> new DevPlan(UNITS).split("a")).hasMessageContaining("Leave one of them out");
        assertThatThrownBy(() -> new DevPlan(new Facts(List.of())).split("")).hasMessageContaining("sdk:init");
    }

    @Test
    void everyLineGetsThePrefixAndKeepsItsBytes() {
        String full = "x".repeat(PrefixedOutput.MAX_LINE);
        byte[] input =
                ("Café\nnexus-sdk:ready:http://localhost:1/\r\n" + full + "rest").getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        List<String> pages = new ArrayList<>();

        new PrefixedOutput(new ByteArrayInputStream(input), "a | ", new PrintStream(output), pages::add).run();

        assertThat(output.toString(StandardCharsets.UTF_8)).isEqualTo("a | Café\na | " + full + "\na | rest\n");
        assertThat(pages).containsExactly("http://localhost:1/");
    }

    @ParameterizedTest
    @CsvSource({
        "Linux,HOME,",
        "Linux,WAYLAND_DISPLAY,xdg-open",
        "Mac OS X,HOME,open",
        "Mac OS X,SSH_CONNECTION,",
        "Windows 11,HOME,rundll32",
        "Windows 11,CI,"
    })
    void browserOpensOnlyOnADesktop(String system, String variable, String opener) {
        assertThat(new Desktop(system, Map.of(variable, "1"), new SystemStreamLog())
                        .opener().stream().findFirst())
                .isEqualTo(Optional.ofNullable(opener));
    }
}
