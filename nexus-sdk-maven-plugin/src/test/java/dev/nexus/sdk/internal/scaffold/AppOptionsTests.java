package dev.nexus.sdk.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.sdk.internal.project.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AppOptionsTests {

    private final List<String> asked = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void batchModeTakesTheDefaults() {
        AppOptions.Chosen chosen = new AppOptions(Map.of("dir", "apps/My Caf\u00E9")::get, null).choose(folder);

        assertThat(chosen.folder()).isEqualTo(folder.resolve("apps/My Caf\u00E9"));
        assertThat(chosen.project())
                .isEqualTo(new Project(
                        "my-cafe",
                        "com.example.mycafe",
                        "0.1.0",
                        Set.of(Project.Protocol.REST),
                        Project.Database.SQLITE,
                        Project.Auth.NONE,
                        Set.of(),
                        Project.Stack.WEBFLUX,
                        List.of()));
    }

    @Test
    void terminalIsAskedForWhatIsMissingAndAgainAfterABadAnswer() {
        Project project = new AppOptions(
                        Map.of("database", "none")::get,
                        answering("shop", "", "rest, grc", "GRPC sse", "jwt", "", "MVC"))
                .choose(folder)
                .project();

        assertThat(project)
                .isEqualTo(new Project(
                        "shop",
                        "com.example.shop",
                        "0.1.0",
                        Set.of(Project.Protocol.GRPC, Project.Protocol.SSE),
                        Project.Database.NONE,
                        Project.Auth.JWT,
                        Set.of(),
                        Project.Stack.MVC,
                        List.of()));
        assertThat(asked).hasSize(7).noneMatch(question -> question.contains("Database"));
        assertThat(asked.get(1)).isEqualTo("Java package [com.example.shop]: ");
        assertThat(asked.get(3)).contains("Did you mean 'grpc'?").endsWith("[rest]: ");
    }

    @Test
    void everyBadOptionIsReportedAndNothingAsked() throws IOException {
        Files.writeString(folder.resolve(".hidden"), "");
        Map<String, String> given = Map.of(
                "dir", ".", "package", "a.new", "protocols", "none", "database", "postgresql", "stack", "webmvc");

        assertThatThrownBy(() -> new AppOptions(given::get, answering()).choose(folder))
                .hasMessageContainingAll(
                        "is not empty",
                        "-Dpackage: 'a.new'",
                        "-Dprotocols: At least one",
                        "Did you mean 'postgres'?",
                        "-Dstack: 'webmvc' is no known stack");
        assertThatThrownBy(() -> new AppOptions(Map.of("dir", ".hidden")::get, null).choose(folder))
                .hasMessageContaining("is not a folder");
        assertThat(asked).isEmpty();
    }

    private AppOptions.Terminal answering(String... answers) {
        Deque<String> left = new ArrayDeque<>(List.of(answers));
        return question -> {
            asked.add(question);
            return left.poll();
        };
    }
}
