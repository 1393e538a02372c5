package dev.nexus.sdk.internal.scaffold;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.ClassPathResource;

/** The samples are a project file and the migrations of release 0.1.0, and are never edited. */
class ProjectFormatTests {

    private static final String MIGRATION = "src/main/resources/db/migration/V1__create_blog_posts.sql";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void projectFileGivesTheSameTable(String database) throws IOException {
        writeProjectFile(database);

        EntityScaffold.plan(folder, new EntityRequest(null, null, null, null, null))
                .write();

        assertThat(folder.resolve(MIGRATION)).hasContent(sample(database + ".sql"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void migrationIsRecognisedAsUpToDate(String database) throws IOException {
        writeProjectFile(database);
        Files.createDirectories(folder.resolve(MIGRATION).getParent());
        Files.writeString(folder.resolve(MIGRATION), sample(database + ".sql"));

        Output output = EntityScaffold.plan(folder, new EntityRequest(null, null, null, null, null));

        assertThat(output.warnings()).isEmpty();
        assertThat(output.write())
                .anyMatch(path -> path.endsWith("BlogPost.java"))
                .noneMatch(path -> path.endsWith(".sql"));
    }

    private void writeProjectFile(String database) throws IOException {
        Files.createDirectories(folder.resolve("src/main/java/com/example/blog"));
        Files.writeString(folder.resolve("nexus.yml"), sample("nexus.yml").replace("sqlite", database));
    }

    private static String sample(String name) throws IOException {
        return new ClassPathResource("formats/" + name).getContentAsString(StandardCharsets.UTF_8);
    }
}
