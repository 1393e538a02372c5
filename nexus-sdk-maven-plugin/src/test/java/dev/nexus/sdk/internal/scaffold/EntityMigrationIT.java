package dev.nexus.sdk.internal.scaffold;

import static dev.nexus.sdk.internal.scaffold.EntityScaffoldTests.EVERY_TYPE;
import static dev.nexus.sdk.internal.scaffold.EntityScaffoldTests.MIGRATIONS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nexus.sdk.internal.project.Project;
import dev.nexus.support.servers.ScratchDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

class EntityMigrationIT {

    @ParameterizedTest
    @ValueSource(strings = {"sqlite", "postgres"})
    void changedEntityKeepsItsRows(String kind, @TempDir Path scratch) throws IOException {
        Path folder = scratch.resolve("app");
        try (ScratchDatabase database =
                kind.equals("sqlite") ? ScratchDatabase.sqlite(scratch) : ScratchDatabase.postgres()) {
            Project project = new AppOptions(Map.of("dir", "app", "database", kind)::get, null)
                    .choose(scratch)
                    .project();
            AppScaffold.plan(folder, project, "").write();
            Flyway flyway = Flyway.configure()
                    .dataSource(database.url(), null, null)
                    .locations("filesystem:" + folder.resolve(MIGRATIONS))
                    .load();
            JdbcTemplate jdbc = new JdbcTemplate(new DriverManagerDataSource(database.url()));
            EntityScaffold.plan(
                            folder,
                            new EntityRequest(
                                    "Note",
                                    "title:string:required:unique gone:text:required:unique size:string",
                                    null,
                                    null,
                                    null))
                    .write();
            flyway.migrate();
            jdbc.update("insert into notes (title, gone, size) values ('First', 'kept', 'L'), ('Second', 'too', 'S')");

            String required = EVERY_TYPE
                    .replaceAll("(\\S+)", "$1:required")
                    .replaceAll("(string|text|int|uuid)(?<!]string):", "$1:unique:");
            EntityScaffold.plan(
                            folder,
                            new EntityRequest("Note", "title:text:unique size:int " + required, "true", "true", "true"))
                    .write();
            flyway.migrate();
            jdbc.update("update notes set deleted_at = created_at, title = 'First' where id = 2");

            assertThat(jdbc.queryForMap("select * from notes where id = 1"))
                    .containsEntry("title", "First")
                    .containsEntry("gone_before_v2", "kept")
                    .containsEntry("size_before_v2", "L")
                    .containsEntry("size", null)
                    .containsEntry("a", "1")
                    .containsEntry("h", "X");
            assertThatThrownBy(() -> jdbc.update("update notes set deleted_at = null"))
                    .hasMessageContaining("title");
            assertThatThrownBy(() -> jdbc.update("update notes set e = null")).hasMessageMatching("(?is).*not.null.*");
        }
    }
}
