package dev.nexus.sdk.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The goals on a build with a library, and an application that binds the dump to its lifecycle. */
class SeveralModulesIT {

    private TestProject build;

    @BeforeEach
    void openBuild(@TempDir Path scratch) throws IOException {
        build = TestProject.copyOf("modules", scratch);
    }

    @Test
    void boundGoalCompilesOnceAndUsesTheConfiguredFolder() throws Exception {
        assertThat(build.mvn("process-classes").succeeded()).containsOnlyOnce("(default-compile) @ app");

        assertThat(build.file("app/configured/openapi.json")).content().contains("The greeter");
        assertThat(build.file("app/from the properties")).doesNotExist();
    }

    @Test
    void commandLineCompilesEveryModuleAndItsFolderWins() throws Exception {
        build.mvn("sdk:dump", "-Dsdk.out=asked for").succeeded();

        assertThat(build.file("app/asked for/manifest.json")).content().contains("Greeting");
        assertThat(build.file("app/configured")).doesNotExist();
        assertThat(build.file("api/asked for")).doesNotExist();
    }
}
