package dev.nexus.sdk.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppScaffoldTests {

    @Test
    void newApplicationKeepsItsContextAcrossThreads(@TempDir Path scratch) throws IOException {
        AppOptions.Chosen app = new AppOptions(Map.of("dir", "app")::get, null).choose(scratch);

        AppScaffold.plan(app.folder(), app.project(), "").write();

        assertThat(Files.readAllLines(app.folder().resolve("src/main/resources/application.properties")))
                .contains("spring.reactor.context-propagation=auto");
    }
}
