package dev.nexus.benchmarks.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.benchmarks.apps.StoreApp;
import dev.nexus.benchmarks.harness.App;
import dev.nexus.benchmarks.harness.RunningApp;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class FirstPageTests {

    @Test
    void storeAppServesItsTableBesideTheOtherBenchmarksLibraries() throws Exception {
        try (ItemTable table = new ItemTable();
                RunningApp app =
                        new RunningApp(new App("Nexus", StoreApp.class, true, List.of("database=" + table.url())))) {
            table.fill(30);

            try (InputStream page = app.uri("/items").toURL().openStream()) {
                assertThat(JsonMapper.shared().readTree(page).path("total").asInt())
                        .isEqualTo(30);
            }
        }
    }
}
