package dev.nexus.benchmarks.pages;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nexus.benchmarks.harness.RunningApp;
import org.junit.jupiter.api.Test;

class FirstPageIT {

    @Test
    void storeAppServesItsTableBesideTheOtherBenchmarksLibraries() throws Exception {
        try (ItemTable table = new ItemTable();
                RunningApp app = FirstPage.serve(table)) {
            table.fill(30);

            assertThat(FirstPage.get(app.uri("/items")).path("total").asInt()).isEqualTo(30);
        }
    }
}
